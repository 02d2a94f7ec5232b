module.exports = require('@backstage/cli/config/eslint-factory')(__dirname, {
  ignorePatterns: ['dist'],
  // The app is bundled, so its libraries are devDependencies and the tarball installs none.
  // It shares some of the plugin's code that the plugin does not export.
  rules: {
    '@backstage/no-undeclared-imports': 'off',
    '@backstage/no-relative-monorepo-imports': 'off',
  },
  overrides: [
    {
      files: ['build.mjs', 'src/command/**'],
      rules: { 'no-console': 'off', 'no-restricted-imports': 'off' },
    },
  ],
});
