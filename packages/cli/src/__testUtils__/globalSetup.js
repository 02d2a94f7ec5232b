const { execFileSync } = require('node:child_process');

module.exports = () => {
  execFileSync(process.execPath, [require.resolve('../../build.mjs')], {
    stdio: 'inherit',
  });
};
