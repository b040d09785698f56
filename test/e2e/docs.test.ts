import { readdirSync, readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { beforeAll, expect, it } from 'vitest';
import { inProject, openDashboard, toDashboard, type Screen } from './support/index.js';

/** These pages use only entities of the test home, so their examples must work without a warning. */
const STRICT =
  /^(README|docs\/(button|elbow|slider|toolset|tile-features|select-menu|actions|colours|animations|templates|jinja|data-sources|rules|config-templates))\.md$/;

const pages = [
  ...readdirSync(inProject()),
  ...readdirSync(inProject('docs')).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith('.md'))
  .map((page) => {
    const blocks = [...readFileSync(inProject(page), 'utf8').matchAll(/^```yaml\n([^]*?)^```/gm)];
    const examples = blocks
      .filter(([, yaml]) => !/[ :]!\w/.test(yaml))
      .map(([, yaml]) => load(yaml));
    const cards = examples.filter((each) => each.type && !each.type.endsWith('-layout'));
    const dashboards = examples.filter((each) => each.views).concat(cards.length ? [cards] : []);
    return [page, dashboards.map(toDashboard)];
  })
  .filter(([, dashboards]) => dashboards.length);

let screen: Screen;
beforeAll(async () => {
  screen = await openDashboard([], { reducedMotion: true });
});

it.each(pages)('the examples of %s load', async (page, dashboards) => {
  for (const dashboard of dashboards) {
    screen.warnings.length = 0;
    await screen.setConfig(dashboard);
    await screen.settle();
    await expect
      .poll(() => screen.page.locator('hui-error-card, .lcards-error').allTextContents())
      .toEqual([]);
    if (!STRICT.test(page)) continue;
    await screen.page.locator('.face, .tool, .key').first().waitFor();
    expect(screen.warnings.filter((line) => line.includes('[LCARdS]'))).toEqual([]);
  }
});
