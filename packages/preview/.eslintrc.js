module.exports = require('@backstage/cli/config/eslint-factory')(__dirname, {
  ignorePatterns: ['dist'],
  // The app is bundled, so its libraries are devDependencies and the tarball installs none.
  rules: { '@backstage/no-undeclared-imports': 'off' },
  overrides: [
    {
      files: ['build.mjs', 'src/command/**'],
      rules: { 'no-console': 'off', 'no-restricted-imports': 'off' },
    },
  ],
});
