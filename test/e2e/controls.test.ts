import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { masonryView, openDashboard, type Screen } from './support/index.js';
import { swipe } from './support/touch.js';

const LIGHT = 'light.ceiling_lights';
const slider = (entity, more) => ({ type: 'custom:lcards-slider', entity, label: entity, ...more });
const SLIDERS = [
  ['light.kitchen_lights', 'brightness', 191],
  ['cover.hall_window', 'current_position', expect.toSatisfy((position) => position > 10)],
  ['fan.living_room_fan', 'percentage', 66],
  ['climate.hvac', 'temperature', 28],
  ['media_player.walkman', 'volume_level', 0.75],
  ['input_number.warp_factor', 'state', '7.5'],
];
const percent = `{{ (100*state_attr("${LIGHT}", "brightness")/255) | round or undefined}}`;
const colorOption = (option, name) => ({
  service: 'light.turn_on',
  option,
  color: name,
  label: name,
  label_color: name,
  icon: `mdi:alpha-${name[0]}`,
  data: { color_name: name },
});
const row = (...entries) => ({ type: 'custom:lcards-feature', entries });
const TILE = {
  type: 'tile',
  entity: LIGHT,
  features: [
    row(
      {
        service: 'light.toggle',
        icon_color: 'red',
        flex_basis: '200%',
        icon: `{% if is_state("${LIGHT}", "on") %} mdi:ceiling-light {% else %} mdi:ceiling-light-outline {% endif %}\n`,
        color: `{% if is_state("${LIGHT}", "on") %}\n rgb({{ state_attr("${LIGHT}", "rgb_color") }})\n{% endif %}\n`,
        label: percent,
        unit_of_measurement: '%',
      },
      {
        service: 'light.toggle',
        icon: 'mdi:lightbulb',
        icon_color: 'orange',
        label: 'Bulb 1',
        target: { entity_id: 'light.bed_light' },
      },
    ),
    row({
      type: 'selector',
      entity_id: LIGHT,
      value_attribute: 'rgb_color',
      background_color: 'rgb(VALUE)',
      invert_label: true,
      options: [colorOption('255,0,0', 'red'), colorOption('0,0,255', 'blue')],
    }),
    row(
      {
        type: 'slider',
        color: `rgb({{ state_attr("${LIGHT}", "rgb_color") or (0, 0, 0) }})`,
        label: percent,
        unit_of_measurement: '%',
        value_attribute: 'brightness',
        icon: 'mdi:brightness-4',
        service: 'light.turn_on',
        flex_basis: '200%',
        data: { brightness_pct: 'VALUE' },
      },
      {
        type: 'slider',
        thumb: 'line',
        background_color: 'linear-gradient(-90deg, rgb(255, 167, 87), rgb(255, 255, 251))',
        background_opacity: 1,
        value_attribute: 'color_temp_kelvin',
        service: 'light.turn_on',
        icon: 'mdi:thermometer',
        range: [2000, 6000],
        step: 500,
        data: { color_temp_kelvin: 'VALUE' },
      },
    ),
    row({ type: 'selector', entity: 'input_select.ship_mode' }),
  ],
};
const passOn = { action: 'call-service', service: 'input_number.set_value', parameter: 'value' };
const TOOLSET = {
  type: 'custom:lcards-toolset',
  aspectratio: '2/1',
  entities: ['input_boolean.shields', 'input_number.warp_factor'],
  toolsets: [
    {
      position: { cx: 50 },
      tools: [
        {
          type: 'circle',
          entity_index: 0,
          styles: { circle: { fill: 'none', stroke: 'red' } },
          user_actions: {
            tap_action: { actions: [{ action: 'call-service', service: 'input_boolean.turn_on' }] },
          },
        },
      ],
    },
    {
      position: { cx: 150 },
      tools: [
        {
          type: 'slider',
          entity_index: 1,
          position: { capture: { width: 80 } },
          user_actions: { drag_action: { update_interval: 200, actions: [passOn] } },
        },
      ],
    },
  ],
};

let screen: Screen;
const valueOf = async (id, attribute) =>
  attribute === 'state'
    ? screen.home.state(id)
    : (await screen.home.entity(id)).attributes[attribute];
const track = (name) => screen.page.getByRole('slider', { name });

beforeAll(async () => {
  const sliders = [
    ...SLIDERS.map(([entity]) => slider(entity)),
    slider('number.volume', { orientation: 'vertical' }),
    slider('sensor.outside_humidity', { height: 900 }),
  ];
  screen = await openDashboard(
    { views: [masonryView(sliders), masonryView([TILE, TOOLSET])] },
    { touch: true, viewport: 'phone' },
  );
});

afterAll(async () => {
  await screen.home.call('climate.set_temperature', { entity_id: 'climate.hvac', temperature: 21 });
  await screen.home.call('cover.set_cover_position', {
    entity_id: 'cover.hall_window',
    position: 10,
  });
  await screen.home.call('number.set_value', { entity_id: 'number.volume', value: 42 });
});

describe('the slider, by touch', () => {
  it.each(SLIDERS)('sets %s', async (entity, attribute, expected) => {
    await swipe(track(entity), [0.3, 0.5], [0.75, 0.5]);
    await expect.poll(() => valueOf(entity, attribute)).toEqual(expected);
  });

  it('runs upward', async () => {
    await swipe(track('number.volume'), [0.5, 0.9], [0.5, 0.25]);
    await expect.poll(async () => Number(await screen.home.state('number.volume'))).toBe(75);
  });

  it('lets a swipe across it scroll the page', async () => {
    await track('climate.hvac').evaluate(() => scrollTo(0, 0));
    await screen.takeCalls();
    await swipe(track('climate.hvac'), [0.1, 0.5], [0.1, -4]);
    await expect.poll(() => screen.page.evaluate('scrollY')).toBeGreaterThan(50);
    expect(await screen.takeCalls()).toEqual([]);
  });
});

describe('tile features and the toolset, by touch @oldest', () => {
  beforeAll(() => screen.showView(1));
  const key = (name) => screen.page.locator('lcards-feature').getByRole('button', { name });

  it('pick a colour, which lights its option and colours the button', async () => {
    await key('blue').tap();
    await expect.poll(() => valueOf(LIGHT, 'rgb_color')).toEqual([0, 0, 255]);
    await expect
      .poll(() => key('%').evaluate((each) => getComputedStyle(each, '::before').backgroundColor))
      .toBe('rgb(0, 0, 255)');
    expect(await key('blue').getAttribute('aria-pressed')).toBe('true');
    await key('Docked').tap();
    await screen.home.untilState('input_select.ship_mode', 'Docked');
    await screen.screenshot('tile-features');
  });

  it('slide brightness and colour temperature', async () => {
    await swipe(track('Ceiling Lights').first(), [0.8, 0.5], [0.2, 0.5]);
    await key('20%').waitFor();
    await swipe(track('Ceiling Lights').last(), [0.1, 0.5], [0.5, 0.5]);
    await expect.poll(() => valueOf(LIGHT, 'color_temp_kelvin')).toBe(4000);
  });

  it('toggle, and leave the label blank while the light is off', async () => {
    await key('Bulb 1').tap();
    await screen.home.untilState('light.bed_light', 'on');
    await key('20%').tap();
    await key('ceiling-light-outline').waitFor();
    expect((await key('ceiling-light-outline').textContent()).trim()).toBe('');
  });

  it('tap the inside of an unfilled circle, and drag a slider tool', async () => {
    await screen.page.locator('lcards-toolset circle').tap();
    await screen.home.untilState('input_boolean.shields', 'on');
    await swipe(track('Warp factor'), [0.8, 0.5], [0.2, 0.5]);
    await screen.home.untilState('input_number.warp_factor', '2.0');
  });
});
