/** knip finds the files, exports and packages that nothing uses. */
export default {
  // Beside what package.json's scripts and the tools' configs name.
  entry: [
    'src/lcards.ts',
    'src/cli/main.ts',
    'test/**/*.test.ts',
    // What tests are written with, as docs/development.md describes it.
    'test/support/index.ts',
    // Run by path, or loaded into a page.
    'scripts/{docs-check,json-schema}.ts',
    'scripts/release/freeze.ts',
    'scripts/bench/floor.js',
    'scripts/ha/probe.js',
    'scripts/playground/page/main.ts',
    'test/e2e/fit/cases/*.ts',
    'test/e2e/fit/page/main.ts',
    'test/e2e/jinja/probe.ts',
    // Imported through tsx by the configs of Rollup and Web Test Runner.
    'scripts/build/plugins.ts',
    'scripts/lib/chromium.ts',
    'web-test-runner.config.mjs',
  ],
  project: ['{src,scripts,test}/**/*.{ts,js,mjs}', '!**/*.d.ts', '!test/fixtures/**'],
  // An exported function's options and result may be named, also where no caller names them yet.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreDependencies: [
    // Gives editors the globals of the element tests.
    '@types/mocha',
    // nunjucks requires it without declaring it, as it is built into Node.
    'events',
  ],
};
