const { get } = require('node:http');

get(process.argv[2], (response) => response.resume());
