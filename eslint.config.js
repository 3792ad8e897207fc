import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Which of our libraries each folder may import. */
const mayImport = {
  'libs/database': [],
  'libs/rulebook': [],
  'libs/event-store': [],
  'libs/logbook': ['rulebook', 'event-store'],
  'libs/projections': ['database', 'rulebook', 'event-store', 'logbook'],
  'libs/reports': ['rulebook'],
  'libs/evidence': ['event-store'],
  'libs/identity': [],
  'libs/spreadsheets': [],
  'apps/web': ['rulebook'],
};
const libraries = Object.keys(mayImport)
  .filter((folder) => folder.startsWith('libs/'))
  .map((folder) => folder.slice('libs/'.length));
const runsInBrowser = ['libs/rulebook', 'apps/web'];
const tests = ['**/*.spec.ts', 'test/**'];

const importRule = ([folder, allowed]) => ({
  files: [`${folder}/src/**/*.{ts,tsx}`],
  ignores: tests,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^#(?!(${allowed.join('|') || '$'})/)`,
            message: `${folder} may import only: ${allowed.join(', ') || 'nothing of ours'}.`,
          },
          {
            regex: `^(\\.\\./)+(apps|libs|migrations|test|(server|web|${libraries.join('|')})/src)/`,
            message: 'Reach another library by its #name.',
          },
          ...(runsInBrowser.includes(folder)
            ? [{ regex: '^(node:|@nestjs/)', message: `${folder} runs in the browser.` }]
            : []),
        ],
      },
    ],
  },
});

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
    files: ['{apps,libs}/*/src/**/*.{ts,tsx}', 'migrations/**/*.ts'],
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
  {
    files: ['apps/web/src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'JSXAttribute[name.name="dangerouslySetInnerHTML"]', message: 'Text stays text.' },
      ],
    },
  },
  { files: ['apps/web/service-worker.js'], languageOptions: { globals: { ...globals.serviceworker } } },
  { files: tests, languageOptions: { globals: { ...globals.jest } } },
  Object.entries(mayImport).map(importRule),
);
