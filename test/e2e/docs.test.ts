import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { load } from 'js-yaml';
import { beforeAll, describe, expect, it } from 'vitest';
import { manualPages, resultsIn } from '../../scripts/docs-results.js';
import { RELEASES } from '../support/releases.js';
import { inProject, openDashboard, toDashboard, type Screen } from './support/index.js';

/** These pages use only entities of the test home, so their examples must work without a warning. */
const STRICT =
  /^(README|docs\/(button|elbow|slider|toolset|tile-features|select-menu|data-grid|actions|colours|animations|templates|jinja|data-sources|rules|config-templates))\.md$/;

function dashboardsIn(markdown: string) {
  const examples = [...markdown.matchAll(/^```yaml\n([^]*?)^```/gm)]
    .filter(([, yaml]) => !/[ :]!\w/.test(yaml))
    .map(([, yaml]) => load(yaml));
  const cards = examples.filter((each) => each.type && !/-(layout|frame)$/.test(each.type));
  return examples
    .filter((each) => each.views)
    .concat(cards.length ? [cards] : [])
    .map(toDashboard);
}

const pagesIn = (root: string) =>
  manualPages(root).map((page) => ({ page, markdown: readFileSync(join(root, page), 'utf8') }));

const manual = pagesIn(inProject());
const pages = manual
  .map(({ page, markdown }) => [page, dashboardsIn(markdown)])
  .filter(([, dashboards]) => dashboards.length);
/** A released page is loaded too, once its examples differ from today's. */
const releasedPages = RELEASES.flatMap(({ name, path }) =>
  pagesIn(path('manual')).map(({ page, markdown }) => [
    `${page} in ${name}`,
    dashboardsIn(markdown),
  ]),
).filter(([, old]) => old.length && !pages.some(([, today]) => isDeepStrictEqual(old, today)));
const results = manual.map(({ page, markdown }) => ({ page, ...resultsIn(markdown) }));

let screen: Screen;
beforeAll(async () => {
  screen = await openDashboard([], { reducedMotion: true });
});

it.each([...pages, ...releasedPages])('the examples of %s load', async (page, dashboards) => {
  for (const dashboard of dashboards) {
    screen.warnings.length = 0;
    await screen.setConfig(dashboard);
    await screen.settle();
    await expect
      .poll(() => screen.page.locator('hui-error-card, .lcards-error').allTextContents())
      .toEqual([]);
    if (!STRICT.test(page)) continue;
    await screen.page.locator('.face, .tool, .key, .grid-cell').first().waitFor();
    expect(screen.warnings.filter((line) => line.includes('[LCARdS]'))).toEqual([]);
  }
});

/** The whole text of each element in the view, as written: capitals that CSS makes do not count. */
const textsShown = (): Promise<string[]> =>
  screen.page
    .locator('hui-card *:not(style)')
    .evaluateAll((elements) =>
      elements.map((each) => each.textContent.replace(/\s+/g, ' ').trim()).filter(Boolean),
    );

/** The button's fill and `color`, each as the pixel that it paints. */
const fillAnd = (color: string): Promise<string[]> =>
  screen.page
    .locator('lcards-button .fill')
    .first()
    .evaluate((fill, wanted) => {
      const sample = fill.appendChild(document.createElement('i'));
      sample.style.backgroundColor = wanted;
      const pixels = [fill, sample].map((element) => {
        const canvas = document.createElement('canvas').getContext('2d')!;
        canvas.fillStyle = getComputedStyle(element).backgroundColor;
        canvas.fillRect(0, 0, 1, 1);
        return canvas.getImageData(0, 0, 1, 1).data.join();
      });
      sample.remove();
      return pixels;
    }, color);

/** Stops the clock at a time in the home's zone. Playwright's fake `Date` cannot be subclassed. */
const setClock = (time: string | undefined): Promise<void> =>
  screen.page.evaluate(
    (now) => void (Date.now = () => now),
    time ? Date.parse(`${time}+09:00`) : Date.now(),
  );

describe('the results that the manual shows', () => {
  const cards = results.flatMap(({ page, cards }) => cards.map((each) => ({ page, ...each })));
  it.each(cards)('$page: $shows', async ({ config, states, time, shows }) => {
    // Emptied first, so that what the example before showed cannot pass for this one.
    await screen.setConfig(toDashboard([]));
    for (const [id, state] of Object.entries(states)) await screen.home.setState(id, state);
    await setClock(time);
    await screen.settle();
    await screen.setConfig(toDashboard(config.views ? config : [config]));
    if (!/^(#[\da-f]+|var\(.*\))$/.test(shows)) return expect.poll(textsShown).toContain(shows);
    await expect.poll(() => fillAnd(shows)).toSatisfy(([fill, wanted]) => fill === wanted);
  });

  const scripts = results.flatMap(({ page, scripts }) =>
    scripts.map((each) => ({ page, ...each })),
  );
  it.each(scripts)('$page: a script gives $gives', async ({ code, gives }) => {
    expect(await screen.page.evaluate(`(async () => {${code}})()`)).toEqual(gives);
  });
});
