import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCircle } from './scripts/no-import-circle.js';

export default ts.config(
  { ignores: ['build', 'dist', '**/generated'] },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.{js,mjs,jsx}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['{assembly,src,demo}/**/*.ts'],
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'local/no-import-circle': 'error' },
  },
  { files: ['test/browser/**'], languageOptions: { globals: globals.mocha } },
  // Control codes are this project's subject.
  { rules: { 'no-control-regex': 'off' } },
);
