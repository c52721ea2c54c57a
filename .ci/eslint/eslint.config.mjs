// Paths are from the project's root, where .ci/lint-js runs ESLint.
import js from "@eslint/js";
import globals from "globals";

export default [
  {
    // These are programs to analyse, or the models' dialect, and no tooling.
    ignores: [
      "**/target/",
      "*/src/test/resources/",
      "extractor/src/main/resources/",
      "runner/src/main/resources/org/purelog/cli/training/",
      "benchmarks/{bundles,cases,drivers,open-cases,promises}/",
      "benchmarks/{cart.js,collections.mjs,search-tree.js,ten-lines.js}",
    ],
  },
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: { "no-var": "error", "prefer-const": ["error", { destructuring: "all" }] },
  },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.nodeBuiltin } },
  {
    files: ["benchmarks/oracle/**/*.js", "benchmarks/oracle/oracle"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
  },
  {
    files: ["runner/src/main/resources/org/purelog/report/*.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
    // The report makes the control characters of a source visible.
    rules: { "no-control-regex": "off" },
  },
];
