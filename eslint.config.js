import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LAYERS = ['src', 'compat', 'routines', 'cli'];

/** A layer may import only from those before it, and only the last may import Node's modules. */
function importRule(layer, index) {
  const above = [...LAYERS.slice(index + 1), 'test', 'scripts'];
  const patterns = [
    { regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports run one way: cli, routines, compat, src.' },
    layer === 'cli'
      ? { regex: '^(?!\\.|node:)', message: 'The package has no run-time dependencies.' }
      : { regex: '^[^.]', allowTypeImports: true, message: 'The library reaches Node through src/platform.ts.' },
  ];
  return {
    files: [`${layer}/**/*.ts`],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'build', 'site', 'fixtures', 'src/kernels/binaries', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      // A documented argument keeps its name and place even where a routine has no use for it.
      '@typescript-eslint/no-unused-vars': ['error', { args: 'none' }],
    },
  },
  LAYERS.map(importRule),
  { files: ['src/kernels/assembly/**'], rules: { eqeqeq: 'off' } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
