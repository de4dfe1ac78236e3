import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];
const PURE_BRIDGE =
  'geometry|desktop/(?!capture|frame-marks|escalation)|binary/facts|win32/class-families|win32/practice/name';
const PURE_RECORDER = 'language|snapshot|selectors|insertion|export|merger|contract';

const above = (...layers) => ({
  regex: `^(\\.\\./)+(${layers.join('|')})/`,
  message: 'Imports run one way: native-bridge <- recorder <- electron, cli, renderer.',
});
const koffi = { regex: '^koffi(/|$)', message: 'Only native-bridge calls native code.' };
const electron = { regex: '^electron(/|$)', message: 'Only electron/ may use Electron.' };
const impure = [
  { regex: '^node:', message: 'This code also runs in the page, which has no Node.' },
  {
    regex: `/native-bridge/(?!${PURE_BRIDGE})`,
    allowTypeImports: true,
    message: 'This code also runs in the page, so it may use only the pure files of native-bridge.',
  },
];
const impureRecorder = {
  regex: `/recorder/(?!${PURE_RECORDER}|message-of)`,
  allowTypeImports: true,
  message: 'The page may use only the pure parts of recorder.',
};
const outsideRecorder = [above('electron', 'cli', 'renderer', 'scripts', 'e2e'), koffi, electron];

/** What the files of a layer may not import. A later entry replaces an earlier one. */
const layer = (files, patterns, ignores = []) => ({
  files: [files],
  ignores,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  // The rules that need type information would take minutes; tsc covers most of what they find.
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', 400],
      'no-warning-comments': 'error',
      'no-restricted-properties': [
        'error',
        { object: 'koffi', property: 'view', message: 'It aborts Electron. Decode or copy instead.' },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[source.value="koffi"] > ImportSpecifier[imported.name="view"]',
          message: 'koffi.view aborts Electron. Decode or copy instead.',
        },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: { console: false, process: false, URL: false } } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // Playwright reads a fixture's needs from its destructuring pattern, even an empty one.
  { files: ['e2e/**'], rules: { 'no-empty-pattern': 'off' } },
  {
    files: ['renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },

  layer('native-bridge/**', [above('recorder', 'electron', 'cli', 'renderer', 'scripts', 'e2e'), electron]),
  layer('recorder/**', outsideRecorder),
  layer(
    `recorder/{${PURE_RECORDER.replaceAll('|', ',')}}/**`,
    [
      ...outsideRecorder,
      ...impure,
      {
        regex: '^(\\.\\./)+(engine|playback|reading|files)/',
        allowTypeImports: true,
        message: 'A pure part of recorder may use only other pure parts.',
      },
    ],
    [...TESTS, 'recorder/export/testing/**'],
  ),
  layer('library/**', outsideRecorder),
  layer('electron/**', [above('cli', 'renderer', 'scripts', 'e2e'), koffi]),
  layer('cli/**', [above('electron', 'renderer', 'scripts', 'e2e'), koffi, electron]),
  layer(
    'renderer/**',
    [above('electron', 'cli', 'scripts', 'e2e'), koffi, electron, ...impure, impureRecorder],
    TESTS,
  ),
  layer('{scripts,e2e}/**', [koffi], ['e2e/programs/**']),
);
