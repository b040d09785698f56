import { build } from 'esbuild';
import type { Locator, Page, ViewportSize } from 'playwright-core';
import { CONNECTION } from '../../../scripts/ha/frontend.js';
import { inProject, type Screen } from '../support/index.js';
import type { FitFault, FitReport } from './fault.js';
import type * as inPage from './page/main.js';

export const SIZES: ViewportSize[] = [
  { width: 390, height: 844 },
  { width: 800, height: 1280 },
  { width: 1024, height: 600 },
  { width: 1280, height: 800 },
  { width: 1920, height: 1080 },
];

export type Scheme = 'light' | 'dark';

/** What was found at one size in one colour scheme. */
export interface Sample extends FitReport {
  size: ViewportSize;
  scheme: Scheme;
  /** A PNG of the whole page. */
  picture?: Buffer;
}

declare const lcardsFit: typeof inPage;

let script: Promise<string> | undefined;

async function install(page: Page): Promise<void> {
  if (await page.evaluate(`'lcardsFit' in window`)) return;
  script ??= build({
    entryPoints: [inProject('test/e2e/fit/page/main.ts')],
    bundle: true,
    globalName: 'lcardsFit',
    write: false,
  }).then(({ outputFiles }) => outputFiles[0].text);
  await page.evaluate(`(() => { ${await script}; window.lcardsFit = lcardsFit; })()`);
}

/** What does not fit on the screen as it is now. `within` narrows it, as to a dialog. */
export async function checkFit({ page }: Screen, within?: Locator): Promise<FitReport> {
  await install(page);
  await page.evaluate(`${CONNECTION}.ping().then(lcardsFit.untilStill)`);
  return within
    ? within.evaluate((scope) => lcardsFit.inspect(scope))
    : page.evaluate<FitReport>('lcardsFit.inspect(document.body)');
}

/**
 * `checkFit` at every size, light and dark, without a page load. Pictures cost more than checks,
 * so `pictures` takes one of each size, in alternating schemes. `isBrief` checks only those.
 */
export async function checkFitEverywhere(
  screen: Screen,
  { within, pictures, isBrief }: { within?: Locator; pictures?: boolean; isBrief?: boolean } = {},
): Promise<Sample[]> {
  const { page } = screen;
  const samples: Sample[] = [];
  for (const scheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme: scheme });
    await page.waitForFunction(
      `document.querySelector('home-assistant').hass.themes.darkMode === ${scheme === 'dark'}`,
    );
    // There and back, so that each size is reached from both sides.
    for (const size of scheme === 'dark' ? SIZES : [...SIZES].reverse()) {
      const isMainScheme = SIZES.indexOf(size) % 2 === (scheme === 'dark' ? 0 : 1);
      if (isBrief && !isMainScheme) continue;
      await page.setViewportSize(size);
      const sample: Sample = { size, scheme, ...(await checkFit(screen, within)) };
      if (pictures && isMainScheme)
        sample.picture = await page.screenshot({ fullPage: true, animations: 'disabled' });
      samples.push(sample);
    }
  }
  return samples;
}

/** Digits are left out, as readings change. */
export const describeFault = ({ kind, owner, name, what }: FitFault): string =>
  `${kind}: ${owner}${name ? ` (${name})` : ''} "${what.replace(/\d+/g, '#').slice(0, 60)}"`;

/** A line for each fault, with the widths it shows at, and the scheme if only in one. */
export function summarize(samples: Sample[]): string[] {
  const seen = samples.map((sample) => ({ ...sample, found: sample.faults.map(describeFault) }));
  return [...new Set(seen.flatMap(({ found }) => found))].sort().map((fault) => {
    const widths = SIZES.flatMap(({ width }) => {
      const hits = seen.filter(({ size, found }) => size.width === width && found.includes(fault));
      return hits.length > 1 ? width : hits.map(({ scheme }) => `${width} ${scheme}`);
    });
    return `${fault} at ${widths.join(', ')}`;
  });
}
