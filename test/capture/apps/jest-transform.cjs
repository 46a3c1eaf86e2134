const { transformSync } = require('esbuild');

exports.process = (source, sourcefile) =>
  transformSync(source, { sourcefile, sourcemap: 'inline' });
