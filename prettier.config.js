export default {
  singleQuote: true,
  printWidth: 100,
  // Narrow enough for a pitfall and its fix to stand side by side on the page.
  overrides: [{ files: 'src/examples/**', options: { printWidth: 68 } }],
};
