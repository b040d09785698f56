import { beforeAll, describe, expect, it } from 'vitest';
import { openDashboard, sectionsView, sharedHome, type Screen } from './support/index.js';

const button = (id, more) => ({
  type: 'custom:lcards-button',
  preset: 'text',
  text: { default: { text_transform: 'none' } },
  id,
  ...more,
});
const SHIELDS_UP = { entity: 'input_boolean.shields', state: 'on' };
const SOURCES = [
  '{entity.state}',
  '[[[ return entity.state ]]]',
  '{{ states(entity) }}',
  '{{ states(entity) | base64_encode | base64_decode }}',
];

const dashboard = (word) => ({
  lcards: {
    import: 'shared-parts',
    templates: { room: { template: 'imported', defaults: { deck: 1 }, label: `${word} [[deck]]` } },
    rules: [
      {
        when: SHIELDS_UP,
        targets: { tags: 'hull' },
        patches: { label: 'Shields {states.input_boolean.shields.state}' },
      },
    ],
  },
  views: [
    sectionsView([
      { type: 'custom:lcards-button', id: 'room', template: 'room', variables: { deck: 7 } },
      { type: 'tile', entity: 'switch.ac', grid_options: { columns: 9, rows: 2 } },
      button('mixed', {
        entity: 'light.ceiling_lights',
        label: '{entity.state} [[[ user.name.length > 0 ]]] {{ state_attr(entity, "brightness") }}',
      }),
      button('hour', { label: '[[[ new Date(0).getHours() ]]] {{ 0 | timestamp_custom("%H") }}' }),
      button('lamp', {
        preset: 'base',
        label:
          '{{ (100*state_attr("light.kitchen_lights", "brightness")/255) | round or undefined }}',
        text: { note: 'Lamp' },
        style: {
          card: {
            color: { background: 'rgb({{ state_attr("light.kitchen_lights", "rgb_color") }})' },
          },
        },
      }),
      button('hull', { tags: ['hull'], label: 'Plain' }),
      button('owner', {
        label: 'Owner',
        rules: [
          {
            conditions: [
              {
                condition: 'template',
                value_template: '{{ is_state("input_boolean.shields", "on") }}',
              },
            ],
            targets: ['#hull'],
            priority: 1,
            patches: { style: { border: { width: 7 } } },
          },
        ],
      }),
      button('send', {
        label: 'Send',
        tap_action: {
          perform_action: 'input_text.set_value',
          target: { entity_id: 'input_text.captains_log' },
          data: { value: '{{ states("input_boolean.shields") | base64_encode }}' },
        },
      }),
      ...SOURCES.map((label, at) => button(`raw${at}`, { entity: 'sensor.hostile', label })),
    ]),
  ],
});

let screen: Screen;
const labels = () =>
  screen.page
    .locator('lcards-button')
    .evaluateAll((cards) =>
      Object.fromEntries(
        cards.map((card) => [
          card.config?.id,
          card.shadowRoot.querySelector('[data-field-id=label]')?.textContent,
        ]),
      ),
    );

beforeAll(async () => {
  const home = await sharedHome();
  await home.setState('sensor.hostile', 'calm');
  await home.saveDashboard('shared-parts', {
    lcards: { templates: { imported: { grid_options: { columns: 9, rows: 2 } } } },
    views: [],
  });
  screen = await openDashboard(dashboard('Deck'));
});

describe('templates, rules and config templates @oldest', () => {
  it("mix three syntaxes, in HA's time zone", async () => {
    await expect.poll(labels).toMatchObject({ mixed: 'On true 180', hour: '9 09' });
  });

  it('colour a card as its light, and go blank when it is off', async () => {
    const texts = screen.page.locator('.texts', { hasText: 'Lamp' });
    const fill = () => texts.evaluate((each) => getComputedStyle(each).backgroundColor);
    const entity_id = 'light.kitchen_lights';
    await screen.home.call('light.turn_on', { entity_id, rgb_color: [255, 0, 0], brightness: 51 });
    await expect.poll(fill).toBe('rgb(255, 0, 0)');
    await expect.poll(labels).toMatchObject({ lamp: '20' });
    await screen.home.call('light.turn_off', { entity_id });
    await expect.poll(fill).toBe('rgb(55, 166, 209)');
    await expect.poll(() => texts.textContent()).toBe('Lamp');
  });

  it.each(['{{ 7*7 }}', '[[[ return 1 ]]]', '<img src=x onerror=alert(1)>'])(
    'show the state %s as that text',
    async (state) => {
      await screen.home.setState('sensor.hostile', state);
      await expect
        .poll(labels)
        .toMatchObject({ raw0: state, raw1: state, raw2: state, raw3: state });
      expect(await screen.page.locator('lcards-button img').count()).toBe(0);
    },
  );

  it('patch cards from the dashboard and from another card, and fill action data at the tap', async () => {
    const border = () =>
      screen.page
        .locator('.face', { hasText: /Plain|Shields/ })
        .evaluate((face) => getComputedStyle(face).borderTopWidth);
    await screen.home.call('input_boolean.turn_on', { entity_id: SHIELDS_UP.entity });
    await expect.poll(labels).toMatchObject({ hull: 'Shields On' });
    expect(await border()).toBe('7px');
    await screen.page.getByRole('button', { name: 'Send' }).click();
    await screen.home.untilState('input_text.captains_log', btoa('on'));
    await screen.home.call('input_boolean.turn_off', { entity_id: SHIELDS_UP.entity });
    await expect.poll(labels).toMatchObject({ hull: 'Plain' });
    expect(await border()).toBe('0px');
  });

  it('size a card from an imported template as a stock tile is', async () => {
    const size = async (locator) =>
      (({ width, height }) => [width, height])(await locator.boundingBox());
    const tile = await size(screen.page.locator('hui-tile-card ha-card'));
    await expect
      .poll(() => size(screen.page.locator('.face', { hasText: 'Deck 7' })))
      .toEqual(tile);
  });

  it('follow an edit to the imported library, and to their own, without a reload', async () => {
    await screen.home.saveDashboard('shared-parts', {
      lcards: { templates: { imported: { text: { note: 'Imported' } } } },
      views: [],
    });
    await screen.page.getByText('Imported').waitFor();
    await screen.setConfig(dashboard('Level'));
    await expect.poll(labels).toMatchObject({ room: 'Level 7' });
  });
});
