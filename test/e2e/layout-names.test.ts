import { writeFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import {
  bundleFile,
  openDashboard,
  privateHome,
  sharedHome,
  type Home,
  type Screen,
} from './support/index.js';

const NAMES = [
  'layout-card',
  'masonry-layout',
  'horizontal-layout',
  'vertical-layout',
  'grid-layout',
  'layout-break',
  'gap-card',
  'flex-table-card',
];

/** Stands in for another project's file: it defines its names without looking first. */
const original = (names: string[]): string =>
  `for (const name of ${JSON.stringify(names)})
     customElements.define(name, class extends HTMLElement { static isOriginal = true; setConfig() {} });`;

async function addResources(home: Home, types: Record<string, 'module' | 'js'>): Promise<void> {
  for (const [name, res_type] of Object.entries(types)) {
    await home.ws({ type: 'lovelace/resources/create', res_type, url: `/local/${name}` });
  }
}

/** Holds files back for longer than the bundle waits for those it does not know by name. */
const delay = (page: Page, files: RegExp) =>
  page.route(files, async (route) => {
    await page.waitForFunction(`customElements.get('lcards-gap-card')`);
    await page.waitForTimeout(1800);
    await route.continue();
  });

const owners = ({ page }: Screen): Promise<string[]> =>
  page.evaluate(
    (names) =>
      Promise.all(
        names.map(async (name) => {
          await customElements.whenDefined(name);
          return 'isOriginal' in customElements.get(name)! ? 'theirs' : 'ours';
        }),
      ),
    NAMES,
  );

it('leaves their names to originals that arrive late, as an extra module or a plain script', async () => {
  const home = await privateHome({
    yaml: 'frontend: { extra_module_url: [/local/layout-card.js] }',
    files: {
      'www/layout-card.js': original(NAMES.slice(0, -1)),
      'www/flex-table-card.js': original(NAMES.slice(-1)),
    },
  });
  await addResources(home, { 'flex-table-card.js': 'js' });
  const screen = await openDashboard([], {
    home,
    prepare: (page) => delay(page, /local\/(layout|flex-table)-card/),
  });
  expect(await owners(screen)).toEqual(NAMES.map(() => 'theirs'));
});

it('takes the names left by early, late, stale and stuck resources @oldest', async () => {
  const home = await sharedHome();
  onTestFinished(() => home.useBundle(bundleFile()));
  await writeFile(`${home.server.folder}/www/early.js`, original(['gap-card']));
  await writeFile(`${home.server.folder}/www/flex-table-card.js`, original(['flex-table-card']));
  await addResources(home, {
    'early.js': 'module',
    'flex-table-card.js': 'module',
    'removed/layout-card.js': 'module',
    'removed/gap-card.js': 'js',
    'stuck.js': 'module',
  });
  const filter = {
    type: 'entity-filter',
    entities: ['light.kitchen_lights'],
    state_filter: ['on'],
    card: { type: 'custom:layout-card' },
  };
  const screen = await openDashboard(
    { views: [{ cards: [filter] }, { type: 'custom:masonry-layout', cards: [filter] }] },
    {
      allowErrors: [/removed\//, /Custom element doesn't exist/],
      prepare: async (page) => {
        await delay(page, /local\/flex-table-card/);
        await page.route('**/stuck.js', () => {});
        await page.route('**/local/lcards.js*', async (route) => {
          await page.waitForFunction(`customElements.get('gap-card')`);
          await route.continue();
        });
      },
    },
  );
  // The filter has its entities before the card has its name.
  await screen.page.locator('layout-card').getByText('Kitchen Lights').waitFor();
  await screen.showView(1);
  await screen.page.locator('masonry-layout').getByText('Kitchen Lights').waitFor();
  expect(await owners(screen)).toEqual(
    NAMES.map((name) => (/gap|table/.test(name) ? 'theirs' : 'ours')),
  );
});
