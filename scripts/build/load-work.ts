// Counts what the bundle does while it loads in Chromium, by V8's precise coverage.
import { readFileSync } from 'node:fs';
import { launchChromium } from '../lib/chromium.js';
import { inProject } from '../lib/paths.js';
import { quickBuild } from './quick.js';

export interface Call {
  /** As in `src/core/log.ts` or `node_modules/lit-html/lit-html.js`. */
  file: string;
  name: string;
  count: number;
}

export interface LoadWork {
  calls: Call[];
  /** Uses of the browser that cost far more than a call, such as `CSSStyleSheet`. */
  made: string[];
  /** The elements that were defined by the time the module had run. */
  defined: string[];
}

const PAGE = 'http://127.0.0.1/';
const BUNDLE = `${PAGE}lcards.js`;

/** Runs in the page before the bundle. */
const SPIES = `
  window.made = [];
  window.defined = [];
  function spy(owner, name, note) {
    owner[name] = new Proxy(owner[name], {
      apply: (target, self, args) => (note(args), Reflect.apply(target, self, args)),
      construct: (target, args, as) => (note(args), Reflect.construct(target, args, as)),
    });
  }
  for (const name of ['CSSStyleSheet', 'DOMParser', 'AudioContext', 'ResizeObserver', 'IntersectionObserver'])
    spy(window, name, () => made.push(name));
  // An Error's stack trace makes V8 parse the whole bundle again, to find the caller's line.
  spy(window, 'Error', () => made.push('Error'));
  spy(document.fonts, 'load', () => made.push('font'));
  for (const name of Object.getOwnPropertyNames(Intl)) spy(Intl, name, () => made.push('Intl.' + name));
  spy(document, 'createElement', ([tag]) => made.push('<' + tag + '>'));
  spy(customElements, 'define', ([tag]) => defined.push(tag));
`;

/** The quick build opens each file's code with a comment that holds its path. */
function fileFinder(code: string): (offset: number) => string {
  const starts = [...code.matchAll(/^\/\/ \S*?((?:src|node_modules)\/\S+)$/gm)];
  return (offset) => starts.findLast(({ index }) => index <= offset)?.[1] ?? 'the bundler';
}

/** Loads an unminified build, whose functions have their names, into an empty page. */
export async function measureLoadWork(): Promise<LoadWork> {
  const bundle = await quickBuild('src/lcards.ts', inProject('.cache/build/load-work.js'));
  const code = readFileSync(bundle, 'utf8');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.route(PAGE, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
    await page.route(BUNDLE, (route) => route.fulfill({ path: bundle }));
    await page.goto(PAGE);
    await page.evaluate(SPIES);
    await page.coverage.startJSCoverage();
    const seen = await page.evaluate<Omit<LoadWork, 'calls'>>(
      `import('${BUNDLE}').then(() => ({ made: [...made], defined: [...defined] }))`,
    );
    const scripts = await page.coverage.stopJSCoverage();
    const fileAt = fileFinder(code);
    const calls = (scripts.find(({ url }) => url === BUNDLE)?.functions ?? []).flatMap(
      ({ functionName: name, ranges: [whole] }) =>
        whole?.count && whole.startOffset > 0
          ? [{ file: fileAt(whole.startOffset), name, count: whole.count }]
          : [],
    );
    return { ...seen, calls };
  } finally {
    await browser.close();
  }
}
