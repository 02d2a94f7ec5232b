module.exports = require('@backstage/cli/config/eslint-factory')(__dirname, {
  ignorePatterns: ['dist'],
  // Every library is bundled, so all are devDependencies and the tarball installs none.
  rules: { '@backstage/no-undeclared-imports': 'off' },
});
