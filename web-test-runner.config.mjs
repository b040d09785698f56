import { playwrightLauncher } from '@web/test-runner-playwright';
import { build } from 'esbuild';
import { tsImport } from 'tsx/esm/api';

const { QUICK_OPTIONS } = await tsImport('./scripts/build/quick.ts', import.meta.url);
const { CHROMIUM_ARGS, findChromium } = await tsImport(
  './scripts/lib/chromium.ts',
  import.meta.url,
);
const { readExamples } = await tsImport('./scripts/lib/examples.ts', import.meta.url);

const serveExamples = {
  name: 'serve-examples',
  serve: ({ path }) =>
    path === '/examples' ? { body: JSON.stringify(readExamples()), type: 'json' } : undefined,
};

/** One bundle a test file loads far faster than hundreds of modules, and takes in CommonJS. */
const bundleTests = {
  name: 'bundle-tests',
  async serve({ path }) {
    if (!path.endsWith('.test.ts')) return undefined;
    const { outputFiles } = await build({
      ...QUICK_OPTIONS,
      entryPoints: [`.${path}`],
      outfile: `.${path}.js`,
      external: ['/__web-dev-server__web-socket.js'],
      sourcemap: 'inline',
      sourcesContent: false,
      target: 'es2022',
      write: false,
    });
    return { body: outputFiles[0].text, type: 'js' };
  },
};

export default {
  files: 'test/element/**/*.test.ts',
  hostname: '127.0.0.1',
  plugins: [bundleTests, serveExamples],
  browsers: [
    playwrightLauncher({
      launchOptions: { executablePath: await findChromium(), args: CHROMIUM_ARGS },
      createBrowserContext: ({ browser }) =>
        browser.newContext({
          timezoneId: 'UTC',
          locale: 'en-US',
          viewport: { width: 1280, height: 800 },
        }),
    }),
  ],
  // Files that move the real mouse or focus must not share the browser.
  concurrency: 1,
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 180_000,
  testsStartTimeout: 180_000,
  testsFinishTimeout: 600_000,
};
