import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const tests = ['**/*.spec.ts', 'test/**'];
const source = '{apps,libs}/*/src/**/*.{ts,tsx}';

/** A rule's wording stands beside its clause. */
const rules =
  'libs/rulebook/src/{rules/**,trains/rules.ts,alarm-findings.ts,strictest-reading.ts,takeover.ts,status-rules.ts}';
const textInCode = {
  selector:
    'Property[key.name="hu"] > :matches(Literal, TemplateLiteral:has(TemplateElement[value.raw=/[a-z]{2}/]))',
  message: 'A text belongs in the nearest texts.json.',
};

export default ts.config(
  { ignores: ['dist', 'coverage', '**/node_modules', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: [source, 'migrations/**/*.ts'],
    ignores: tests,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: [source], ignores: [...tests, rules], rules: { 'no-restricted-syntax': ['error', textInCode] } },
  // A library reports to its caller, and prints nothing.
  {
    files: ['libs/**/*.ts'],
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['stdout', 'stderr', 'env'].map((property) => ({ object: 'process', property })),
      ],
    },
    ignores: tests,
  },
  {
    files: ['apps/web/src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': [
        'error',
        textInCode,
        { selector: 'JSXAttribute[name.name="dangerouslySetInnerHTML"]', message: 'Text stays text.' },
      ],
    },
  },
  { files: ['apps/web/service-worker.js'], languageOptions: { globals: { ...globals.serviceworker } } },
  { files: tests, languageOptions: { globals: { ...globals.jest } } },
);
