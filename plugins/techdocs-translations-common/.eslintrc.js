module.exports = require('@backstage/cli/config/eslint-factory')(__dirname, {
  settings: {
    'import/resolver': { node: { extensions: ['.ts'] } },
    'import/parsers': { '@typescript-eslint/parser': ['.ts'] },
  },
  restrictedImportPatterns: ['react*', '@backstage/*', 'node:*'],
  rules: {
    'import/no-cycle': ['error', { ignoreExternal: true }],
    'no-restricted-globals': [
      'error',
      'window',
      'document',
      'navigator',
      'fetch',
    ],
  },
});
