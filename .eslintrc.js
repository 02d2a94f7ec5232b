const { createConfigForRole } = require('@backstage/cli/config/eslint-factory');

// For the scripts, benchmarks and browser tests; each package has its own.
module.exports = createConfigForRole(__dirname, 'cli', {
  root: true,
  ignorePatterns: ['dist', 'dist-types', 'out', 'test-results'],
  rules: { 'no-console': 'off' },
});
