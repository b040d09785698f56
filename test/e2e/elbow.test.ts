import { beforeAll, describe, expect, it } from 'vitest';
import { openDashboard, sectionsView, type Screen } from './support/index.js';

const log = (value) => ({
  action: 'perform-action',
  perform_action: 'input_text.set_value',
  target: { entity_id: 'input_text.captains_log' },
  data: { value },
});
const elbow = (more) => ({ type: 'custom:lcards-elbow', ...more });
const rows = { type: 'entities', entities: ['switch.ac', 'light.bed_light', 'sun.sun'] };

const CARDS = [
  elbow({
    height: 120,
    label: 'Deck',
    tap_action: log('card'),
    elbow: {
      style: 'segmented',
      segments: {
        outer_segment: { bar_width: 60, bar_height: 20 },
        inner_segment: {
          bar_width: 40,
          bar_height: 20,
          entity_id: 'switch.decorative_lights',
          color: { on: 'rgb(255, 0, 0)', off: 'rgb(0, 0, 255)' },
          tap_action: { action: 'toggle' },
        },
      },
    },
  }),
  elbow({
    tap_action: log('frame'),
    symbiont: {
      card: rows,
      imprint: { background: 'rgb(1, 2, 3)' },
      custom_style: '#states { opacity: 0.9 }',
    },
  }),
  elbow({ grid_options: { rows: 2 }, symbiont: { card: rows } }),
  // HA loads this card's code only when it is first asked for.
  elbow({
    symbiont: {
      card: { type: 'markdown', content: "Sum {{ 'of' }} {{ 6 * 7 }}" },
      custom_style: 'ha-card { opacity: 0.8 }',
    },
  }),
];

let screen: Screen;
const card = (at) => screen.page.locator('lcards-elbow').nth(at);
const styleOf = (locator, name) => () =>
  locator.evaluate((element, key) => getComputedStyle(element)[key], name);
async function tapAt(at, dx, dy) {
  await card(at).scrollIntoViewIfNeeded();
  const { x, y } = await card(at).boundingBox();
  await screen.page.touchscreen.tap(x + dx, y + dy);
}
async function expectCalls(expected) {
  const seen = [];
  await expect
    .poll(async () => {
      for (const { action, data } of await screen.takeCalls()) seen.push(data.value ?? action);
      return seen;
    })
    .toEqual(expected);
}

beforeAll(async () => {
  screen = await openDashboard({ views: [sectionsView(CARDS)] }, { touch: true });
  await card(1).locator('hui-toggle-entity-row').first().waitFor();
});

describe("an elbow's segments", () => {
  it('each follow their own entity and actions, by touch and by keyboard', async () => {
    const fill = styleOf(card(0).locator('.band').nth(1), 'backgroundColor');
    const before = await fill();
    await tapAt(0, 30, 100);
    await expectCalls(['card']);
    await tapAt(0, 84, 100);
    await expect.poll(fill).not.toBe(before);
    expect([before, await fill()].sort()).toEqual(['rgb(0, 0, 255)', 'rgb(255, 0, 0)']);

    await card(0).getByRole('button', { name: 'Deck' }).focus();
    await screen.page.keyboard.press('Tab');
    await screen.page.keyboard.press('Enter');
    await expect.poll(fill).toBe(before);
    await expectCalls([expect.stringMatching(/^switch\./), expect.stringMatching(/^switch\./)]);
  });
});

describe('a card inside an elbow', () => {
  it('sets the height, unless the grid does @oldest', async () => {
    const [outer, inner] = [
      await card(1).boundingBox(),
      await card(1).locator('ha-card').boundingBox(),
    ];
    expect(inner.height).toBeGreaterThan(140);
    expect([inner.x - outer.x, inner.y - outer.y, outer.height - inner.height]).toEqual([
      98, 28, 28,
    ]);
    expect((await card(2).boundingBox()).height).toBe(120);
    expect((await card(2).locator('.inner-card').boundingBox()).height).toBe(92);
  });

  it('takes the imprint and the custom style, and keeps its own templates @oldest', async () => {
    const face = card(1).locator('ha-card');
    await expect.poll(styleOf(face, 'backgroundColor')).toBe('rgb(1, 2, 3)');
    expect(await styleOf(face, 'borderTopLeftRadius')()).toBe('14.5px');
    expect(await styleOf(card(1).locator('#states'), 'opacity')()).toBe('0.9');
    await card(3).getByText('Sum of 42').waitFor();
    await expect.poll(styleOf(card(3).locator('ha-card'), 'opacity')).toBe('0.8');
  });

  it("is live, and its taps and dialogs are not the elbow's", async () => {
    const toggle = card(1).locator('ha-entity-toggle').first();
    const shown = () => toggle.evaluate((element) => element.stateObj.state);
    const before = await shown();
    await toggle.locator('ha-switch').tap();
    await expect.poll(shown).not.toBe(before);
    await toggle.locator('ha-switch').tap();
    await expect.poll(shown).toBe(before);
    await tapAt(1, 40, 100);
    await expectCalls([
      expect.stringMatching(/^switch\./),
      expect.stringMatching(/^switch\./),
      'frame',
    ]);

    await card(1).getByText('Bed Light').tap();
    await screen.page.locator('ha-more-info-dialog more-info-light').waitFor();
    expect(await screen.takeCalls()).toEqual([]);
  });
});
