import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { join } from 'node:path';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/*.test.tsx', '**/*.test-support.ts', 'e2e/**'];
const layers = (...names) => `(^|/)\\.\\./(${names.join('|')})/`;
const HOST = { regex: '^(node:|react|zustand|@codemirror/)', message: 'This layer is host-free.' };

/** Imports run one way: see "Layers" in docs/architecture.md. */
function boundary(folder, ...patterns) {
  return {
    files: [`src/${folder}/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  includeIgnoreFile(join(import.meta.dirname, '.gitignore')),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  boundary('clojure', HOST, { regex: layers('ui', 'worker', 'cli', 'lessons', 'share') }),
  boundary('trace', HOST, { regex: layers('clojure', 'ui', 'worker', 'cli', 'lessons', 'share') }),
  boundary('worker', HOST, { regex: layers('ui', 'cli', 'lessons', 'share') }),
  boundary('share', HOST, { regex: layers('clojure', 'ui', 'worker', 'cli') }),
  boundary('lessons', { regex: layers('clojure', 'ui', 'worker', 'cli') }),
  boundary(
    'ui',
    { regex: layers('cli') },
    {
      regex: '\\.\\./clojure/(?!reader/)',
      allowTypeImports: true,
      message: 'The UI thread never evaluates: go through the worker.',
    },
  ),
  {
    files: ['src/clojure/**', 'src/trace/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'self', 'process'] },
  },
);
