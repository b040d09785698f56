import { afterAll, beforeAll, expect, it } from 'vitest';
import { masonryView, openDashboard, type Screen } from './support/index.js';
import { swipe } from './support/touch.js';

const ENTITY = 'number.volume';
const flipped = { track: { invert_fill: true } };
/** A name, its options, a finger's way over the track, and the value that this sets. */
const CASES: [string, object, number[], number[], number][] = [
  ['border', { preset: 'pills-left-border' }, [0.2, 0.5], [0.7, 0.5], 70],
  ['shaped', { preset: 'shaped-horizontal', style: flipped }, [0.2, 0.5], [0.7, 0.5], 30],
  ['upright', { preset: 'shaped-vertical' }, [0.5, 0.8], [0.5, 0.2], 80],
  ['picard', { preset: 'picard-gauge-vertical', style: flipped }, [0.3, 0.8], [0.3, 0.2], 20],
  ['ring', { preset: 'ring', width: 200, height: 200 }, [0.5, 0.17], [0.9, 0.55], 80],
];

let screen: Screen;
const track = (name: string) => screen.page.getByRole('slider', { name, exact: true });
const reset = () => screen.home.call('number.set_value', { entity_id: ENTITY, value: 42 });

beforeAll(async () => {
  const cards = CASES.map(([label, options]) => ({
    type: 'custom:lcards-slider',
    entity: ENTITY,
    control: { step: 10 },
    label,
    ...options,
  }));
  screen = await openDashboard({ views: [masonryView(cards)] }, { touch: true, viewport: 'phone' });
});
afterAll(reset);

it.each(CASES)('a finger sets the %s slider', async (name, _options, from, to, value) => {
  await reset();
  await swipe(track(name), from, to);
  await expect.poll(async () => Number(await screen.home.state(ENTITY))).toBe(value);
});

it('a swipe up the side of a ring sets nothing', async () => {
  await reset();
  await expect.poll(() => track('ring').getAttribute('aria-valuenow')).toBe('42');
  await swipe(track('ring'), [0.1, 0.6], [0.1, 0]);
  await screen.settle();
  expect(await track('ring').getAttribute('aria-valuenow')).toBe('42');
});

it("a finger turns a ring downward from its handle, where the page's scroll would take over", async () => {
  await screen.home.call('number.set_value', { entity_id: ENTITY, value: 80 });
  await expect.poll(() => track('ring').getAttribute('aria-valuenow')).toBe('80');
  await swipe(track('ring').locator('.handle'), [0.5, 0.5], [0.4, 2.6]);
  await expect.poll(async () => Number(await screen.home.state(ENTITY))).toBe(100);
});
