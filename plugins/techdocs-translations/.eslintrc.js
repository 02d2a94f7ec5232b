const { readdirSync } = require('node:fs');
const { join } = require('node:path');

const src = path => join(__dirname, 'src', path);

// Imports run down this list, and never up.
const LAYERS = ['wiring', 'features', 'parts', 'reader', 'api', 'ui', 'i18n'];
const ENTRY_POINTS = readdirSync(src('')).filter(name => name.endsWith('.ts'));
const TESTS = ['**/*.test.*', '**/__testUtils__/**'];

const upward = LAYERS.map((layer, depth) => ({
  target: src(layer),
  from: [...ENTRY_POINTS, ...LAYERS.slice(0, depth)].map(src),
  message: `Imports run one way: ${LAYERS.join(' > ')}.`,
}));

const sideways = readdirSync(src('features')).map(feature => ({
  target: src(`features/${feature}`),
  from: src('features'),
  except: [`./${feature}`],
  message: 'No feature imports another. Join them in wiring/.',
}));

module.exports = require('@backstage/cli/config/eslint-factory')(__dirname, {
  settings: {
    'import/resolver': { node: { extensions: ['.ts', '.tsx'] } },
    'import/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
  },
  overrides: [
    {
      files: ['src/**'],
      excludedFiles: TESTS,
      rules: {
        'import/no-cycle': ['error', { ignoreExternal: true }],
        'import/no-restricted-paths': [
          'error',
          { zones: [...upward, ...sideways] },
        ],
      },
    },
    {
      files: ['src/**'],
      excludedFiles: [...TESTS, 'src/reader/techDocs.ts'],
      rules: {
        'no-restricted-syntax': [
          'error',
          ...['Literal[value', 'TemplateElement[value.raw'].map(text => ({
            selector: `${text}=/\\bmd-[a-z]|headerlink/]`,
            message: "TechDocs' class names belong in reader/techDocs.ts.",
          })),
        ],
      },
    },
    {
      files: ['src/{features,parts,ui,i18n}/**'],
      excludedFiles: TESTS,
      rules: {
        'no-restricted-globals': ['error', 'fetch', 'history', 'localStorage'],
        '@typescript-eslint/no-restricted-imports': [
          'error',
          ...['react-router-dom', '@backstage/plugin-techdocs-react'].map(
            name => ({
              name,
              message: 'Only reader/ and api/ know TechDocs and the router.',
            }),
          ),
        ],
      },
    },
  ],
});
