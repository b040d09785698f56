import { beforeAll, expect, it } from 'vitest';
import type { Dict } from '../../scripts/ha/home.js';
import { checkFit } from './fit/check.js';
import { openDashboard, sectionsView, toDashboard, type Screen } from './support/index.js';

const MODE = 'input_select.ship_mode';
const button = (more: Dict): Dict => ({ type: 'custom:lcards-button', ...more });
const menu = (more: Dict): Dict => ({ type: 'custom:lcards-select-menu', entity: MODE, ...more });
const fill = (background: Dict): Dict => ({ card: { color: { background } } });

let screen: Screen;
beforeAll(async () => {
  screen = await openDashboard(sectionsView([button({ label: 'Bridge' })]));
});

async function show(...cards: Dict[]): Promise<void> {
  await screen.setConfig(toDashboard(sectionsView(cards)));
  expect((await checkFit(screen)).faults).toEqual([]);
}

const styles = (selector: string, property: string): Promise<string[]> =>
  screen.page
    .locator(selector)
    .evaluateAll(
      (all, name) => all.map((each) => getComputedStyle(each).getPropertyValue(name)),
      property,
    );

const loadedFonts = (): Promise<string[]> =>
  screen.page.evaluate(`[...document.fonts]
    .filter(({ family, status }) => /Antonio|Oswald/.test(family) && status === 'loaded')
    .map(({ unicodeRange }) => unicodeRange.split(',')[0]).sort()`);

it('decodes the face for extended Latin or Cyrillic only when it is drawn', async () => {
  expect(await loadedFonts()).toEqual(['U+0-FF']);
  await show(button({ label: 'Światło' }));
  expect(await loadedFonts()).toEqual(['U+0-FF', 'U+100-24F']);
  await show(button({ label: 'Включено' }));
  expect(await loadedFonts()).toEqual(['U+0-FF', 'U+100-24F', 'U+400-4FF']);
});

it('has the metrics that centre capitals in the font itself, as Safari needs', async () => {
  const metrics = await screen.page.evaluate(`(() => {
    const context = document.createElement('canvas').getContext('2d');
    context.font = '100px Antonio';
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('H');
    const face = [...document.fonts].find(({ family }) => family === 'Antonio');
    return [fontBoundingBoxAscent, fontBoundingBoxDescent, face.ascentOverride];
  })()`);
  expect(metrics).toEqual([100, 14, 'normal']);
});

it('draws a font that is not there in ours', async () => {
  const text = { label: { content: 'Bridge', font_family: 'lcards_antonio' } };
  await show(button({ label: 'Bridge' }), button({ text }));
  const [ours, standIn] = await styles('lcards-button .text', 'width');
  expect(standIn).toBe(ours);
});

it('keeps round ends outward from right to left', async () => {
  await show(button({ entity: 'light.bed_light' }));
  await screen.page.locator('hui-view').evaluate((view) => (view.style.direction = 'rtl'));
  const [icon, texts] = await Promise.all(
    ['.icon', '.texts'].map((part) => screen.page.locator(`lcards-button ${part}`).boundingBox()),
  );
  expect(await styles('lcards-button', 'direction')).toEqual(['rtl']);
  expect(await styles('lcards-button .icon', 'border-top-left-radius')).toEqual(['40px']);
  expect(icon!.x).toBeLessThan(texts!.x);
  await screen.page.locator('hui-view').evaluate((view) => (view.style.direction = ''));
});

it('gives a button and a slider their own size on a picture @oldest', async () => {
  const elements = [
    { ...button({ entity: 'light.bed_light' }), style: { left: '50%', top: '25%' } },
    { type: 'custom:lcards-slider', entity: 'light.bed_light', style: { left: '50%', top: '75%' } },
  ];
  const image = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="300" height="300"/>`;
  await show({ type: 'picture-elements', image, elements });
  await expect
    .poll(() => styles('lcards-button, lcards-slider', 'height'))
    .toEqual(['56px', '56px']);
  expect(await styles('lcards-slider', 'width')).toEqual(['180px']);
});

it("keeps a menu's selection visible under a default colour, also one from a rule", async () => {
  const style = fill({ default: '#223355' });
  const rules = [
    {
      conditions: [{ entity: MODE, state_not: 'none' }],
      targets: [{ tags: ['nav'] }],
      patches: { style },
    },
  ];
  for (const config of [{ style }, { tags: ['nav'], rules }]) {
    await show(menu(config));
    const colours = (isSelected: boolean) =>
      styles(`lcards-button[aria-selected=${isSelected}] .texts`, 'background-color');
    expect(new Set(await colours(false))).toEqual(new Set(['rgb(34, 51, 85)']));
    expect(await colours(true)).toEqual([expect.stringMatching(/^rgb\(25\d, 1\d\d, \d\d\)$/)]);
  }
});

it("honours the min_height and padding of a menu's buttons", async () => {
  await show(
    menu({ options: ['Night'], button_template: { min_height: 40, padding: { left: 30 } } }),
    menu({ options: ['Night'], button_template: { min_height: 80, padding: 6 } }),
  );
  expect(await styles('lcards-button .face', 'height')).toEqual(['40px', '80px']);
  expect(await styles('lcards-button .texts', 'padding')).toEqual(['4px 10px 4px 30px', '6px']);
});

it('flags options that have no effect, and logs no error for an empty menu', async () => {
  const config = menu({ button_template: { preset: 'pill' }, tap_action: { repeat: 100 } });
  await screen.setConfig(
    toDashboard(sectionsView([config, { type: 'custom:lcards-select-menu' }])),
  );
  await screen.page.getByText('Give the menu an entity').waitFor();
  expect(screen.warnings.filter((line) => line.includes('no effect'))).toEqual([
    expect.stringContaining('button_template.preset'),
    expect.stringContaining('tap_action.repeat'),
  ]);
  expect(screen.takeErrors()).toEqual([]);
});
