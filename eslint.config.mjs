import js from '@eslint/js';

export default [
  { ignores: ['wwwroot/lib', '**/bin', '**/obj', 'artifacts'] },
  js.configs.recommended,
  {
    files: ['wwwroot/script/*.js'],
    languageOptions: { ecmaVersion: 5, sourceType: 'script' },
    rules: {
      // The files share one scope, which tsc checks as a whole.
      'no-undef': 'off',
      // ES5 cannot leave a caught error unnamed.
      'no-unused-vars': ['error', { vars: 'local', caughtErrors: 'none' }],
      'no-eval': 'error',
      eqeqeq: 'error',
    },
  },
];
