const { after, test } = require('node:test');

require('./in-process.cjs')(test, after);
