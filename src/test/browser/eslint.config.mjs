import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/dist/', 'target/'] },
  js.configs.recommended,
  // The tests hold functions that run in the page, as well as those that run in Node.
  { languageOptions: { globals: { ...globals.browser, ...globals.worker, ...globals.node } } },
];
