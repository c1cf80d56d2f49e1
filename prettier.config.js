export default {
  singleQuote: true,
  printWidth: 100,
  // Narrow enough for a pitfall and its fix to stand side by side on the page.
  overrides: [{ files: 'src/{examples,next-app,next-variants}/**', options: { printWidth: 68 } }],
};
