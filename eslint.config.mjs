import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noBareStrings } from './scripts/lint/no-bare-strings.mjs';

/** A layer imports only those before it. */
// prettier-ignore
const LAYERS = ['i18n', 'core', 'config', 'hass', 'history', 'templates', 'data', 'rules', 'theme', 'effects', 'alerts', 'backend', 'look', 'wall', 'base', 'editor', 'cards', 'console', 'panel', 'cli'];
/** Templates read data sources and theme tokens. */
const EXCEPTIONS = { templates: ['data', 'theme'] };

const zones = LAYERS.flatMap((layer, index) =>
  LAYERS.slice(index + 1)
    .filter((later) => !EXCEPTIONS[layer]?.includes(later))
    .map((later) => ({
      target: `src/${layer}`,
      from: `src/${later}`,
      message: `${layer} comes before ${later}, so it may not import it.`,
    })),
);

/** Cards have in common only what is in `shared`, except that a select menu is made of buttons. */
const cardZones = readdirSync('src/cards', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({
    target: `src/cards/${name}`,
    from: 'src/cards',
    except: [...new Set([name, 'shared']), ...(name === 'select-menu' ? ['button'] : [])],
    message: 'Move what two cards need into src/cards/shared.',
  }));

export default typescript.config(
  { ignores: ['dist', '.cache', 'test-results', 'test/fixtures'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-dynamic-delete': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: ['scripts/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['test/**'],
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Chai asserts by property, as in `.to.be.true`.
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        { zones: [...zones, ...cardZones, { target: 'src/lcards.ts', from: 'src/cli' }] },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: ['node:*'],
          paths: [{ name: 'lit/directives/repeat.js', message: 'It leaks. Use core/repeat.js.' }],
        },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { lcards: { rules: { 'no-bare-strings': noBareStrings } } },
    rules: { 'lcards/no-bare-strings': 'error' },
  },
);
