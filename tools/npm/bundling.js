// What the bundles for npm and for JSR share. Each test file pays for the import, and most of that
// time goes into parsing, so they are minified.

export const BUNDLING = {
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2023",
  minify: true,
  // Node prints the line that throws an uncaught error.
  lineLimit: 100,
};
