import { afterAll, beforeAll, expect, it } from 'vitest';
import { furnish } from '../../scripts/ha/furnish.js';
import { HOME_PLANS } from '../../scripts/ha/home-plans.js';
import { checkFit, describeFault, SIZES } from './fit/check.js';
import { openDashboard, sharedHome, type Screen } from './support/index.js';

/** With `LCARDS_FIT=console`, every view is checked at every size. Otherwise the views take turns. */
const isThorough = process.env.LCARDS_FIT === 'console';
const SUBJECTS = ['lights', 'climate', 'security', 'power', 'media'];
const LAST_VIEWS = {
  demo: ['other'],
  flat: ['room-bathroom', 'room-lounge'],
  house: ['room-kitchen'],
  large: ['room-gasteubernachtungszimmer_10_9'],
};

let screen: Screen;

beforeAll(async () => {
  screen = await openDashboard([], {
    reducedMotion: true,
    storage: { dockedSidebar: '"docked"' },
    // The demo's players ask for cover art, which this HA may not fetch.
    blockUrls: ['/api/media_player_proxy/'],
  });
});

afterAll(async () => {
  await screen.close();
  await furnish(await sharedHome(), HOME_PLANS.demo);
});

/** The greatest empty height in any column, between two sections or below the last, as a share of the screen's. */
const largestHole = (): Promise<number> =>
  screen.page.locator('lcards-frame hui-section').evaluateAll((sections) => {
    const view = (sections[0]!.getRootNode() as ShadowRoot).host;
    const scroller = view.closest('.scroller')!.getBoundingClientRect();
    const boxes = sections.map((section) => section.firstElementChild!.getBoundingClientRect());
    const end = Math.max(scroller.bottom, ...boxes.map(({ bottom }) => bottom));
    const holes = boxes.map(({ left, bottom }) => {
      const below = boxes.filter((box) => Math.abs(box.left - left) < 2 && box.top >= bottom - 1);
      return Math.min(end, ...below.map(({ top }) => top)) - bottom;
    });
    return Math.max(...holes) / scroller.height;
  });

async function faults(): Promise<string[]> {
  const report = await checkFit(screen);
  if (report.checked < 5) return ['nothing was drawn'];
  const hole = await largestHole();
  return [
    ...report.faults.map(describeFault),
    ...(hole > 0.25 ? [`a hole of ${hole.toFixed(2)}`] : []),
  ];
}

it.each(Object.keys(HOME_PLANS) as (keyof typeof HOME_PLANS)[])(
  'the console fits the %s home',
  async (name) => {
    await screen.showView(0);
    await screen.setConfig({ views: [{ cards: [] }] });
    await furnish(screen.home, HOME_PLANS[name]);
    const entities = HOME_PLANS[name].rooms.flatMap((room) => room.entities.map(({ id }) => id));
    await screen.page.waitForFunction(
      `${JSON.stringify(entities)}.every((id) => document.querySelector('home-assistant').hass.entities[id]?.area_id)`,
    );
    // The demo's entities would fill the small homes' views for them.
    await screen.setConfig({
      strategy: { type: 'custom:lcards', show_unassigned: name === 'demo' },
    });

    const others = [...SUBJECTS, ...LAST_VIEWS[name]];
    const firstTurn = Object.keys(HOME_PLANS).indexOf(name);
    for (const [at, size] of SIZES.entries()) {
      await screen.page.setViewportSize(size);
      const inTurn = others.filter(
        (_, index) => isThorough || (index + firstTurn) % SIZES.length === at,
      );
      for (const view of ['bridge', ...inTurn]) {
        await screen.showView(view);
        await screen.page.waitForURL(`**/${view}`);
        // After a change of size, the console takes a moment to lay itself out again.
        await expect
          .poll(faults, { timeout: 60_000, interval: 500, message: `${view} at ${size.width}` })
          .toEqual([]);
      }
    }
  },
  600_000,
);
