import {
  app,
  expect,
  find,
  findAll,
  home,
  mount,
  settle,
  takeWarnings,
  takeErrors,
  textOf,
} from '../../support/index.js';
import { pointer, tap } from '../../support/input.js';

const LIGHT = 'light.ceiling_lights';
const toolset = (tools, entities = [LIGHT], position = {}) =>
  mount({
    type: 'custom:lcards-toolset',
    aspectratio: '2/1',
    entities,
    layout: { toolsets: [{ position, tools }] },
  });
const call = (service, more) => ({ action: 'call-service', service, ...more });
/** What is on top at a point of the canvas, which has two pixels to a unit. */
function at(card, x, y) {
  const { left, top } = card.getBoundingClientRect();
  const place = { clientX: left + x * 2, clientY: top + y * 2 };
  return { element: card.shadowRoot.elementFromPoint(place.clientX, place.clientY), place };
}
async function drag(card, from, to) {
  const { element } = at(card, ...from);
  pointer(element, 'down', at(card, ...from).place);
  for (const type of ['move', 'up']) pointer(element, type, at(card, ...to).place);
  await settle();
}

describe('the toolset', () => {
  it('places and scales a toolset', async () => {
    const card = await toolset(
      [{ type: 'rectangle', position: { cx: 70, width: 20, height: 40 } }],
      [],
      { cx: 150, cy: 25, scale: 0.5 },
    );
    const [box, origin] = [find(card, 'rect'), card].map((each) => each.getBoundingClientRect());
    expect([box.x - origin.x, box.y - origin.y, box.width, box.height].map(Math.round)).to.eql([
      310, 30, 20, 40,
    ]);
  });

  it("shows an entity's name, area and state, or what stands in for them", async () => {
    const derived_entity = {
      input: '[[[ return state ]]]',
      state: '[[[ return Math.round(state / 2.55) ]]]',
      unit: '%',
    };
    const card = await toolset(
      [
        { type: 'name', entity_index: 0 },
        { type: 'state', entity_index: 0 },
        { type: 'area', entity_index: 1 },
        { type: 'state', entity_index: 1, derived_entity },
        { type: 'text', entity_index: 1, text: '[[[ entity.state + state ]]]' },
        { type: 'state', entity_index: 2 },
      ],
      [
        'sensor.outside_temperature',
        { entity: LIGHT, attribute: 'brightness', area: 'Deck 1' },
        { entity: 'sensor.outside_humidity', decimals: 1 },
      ],
    );
    expect(textOf(card)).to.equal('Outside Temperature 15.6 °C Deck 1 71 % on180 54.0 %');
  });

  it('styles a shape by state and by colour stops', async () => {
    const card = await toolset(
      [
        {
          type: 'circle',
          entity_index: 0,
          colorstops: { colors: { 0: 'blue', 50: 'red', 60: 'lime' } },
        },
        {
          type: 'line',
          entity_index: 0,
          animations: [{ state: 50, operator: '>', styles: { line: { 'stroke-width': '7em' } } }],
        },
      ],
      ['sensor.outside_humidity'],
    );
    expect([
      getComputedStyle(find(card, 'circle')).fill,
      getComputedStyle(find(card, 'line')).strokeWidth,
    ]).to.eql(['rgb(255, 0, 0)', '7px']);
  });

  it('opens the dialog by default, through unfilled shapes and past inert tools', async () => {
    const card = await toolset([
      { type: 'circle', entity_index: 0, styles: { circle: { fill: 'none' } } },
      { type: 'rectangle', entity_index: 0, user_actions: { tap_action: null } },
      {
        type: 'icon',
        icon: 'mdi:menu',
        position: { cx: 10, cy: 10 },
        user_actions: { tap_action: { action: 'navigate', navigation_path: '/a' } },
      },
    ]);
    for (const point of [
      [100, 50],
      [60, 10],
      [190, 90],
    ])
      await tap(at(card, ...point).element);
    expect([app.seen('more-info'), app.seen('navigate')]).to.eql([[LIGHT], ['/a']]);
  });

  it("runs a tool's list, or its entity's older tap_action, on that entity", async () => {
    const actions = [
      call('light.toggle'),
      call('light.toggle', { service_data: { entity_id: 'light.bed_light' } }),
    ];
    const card = await toolset(
      [
        {
          type: 'circle',
          entity_index: 0,
          user_actions: { tap_action: { haptic: 'light', actions } },
        },
        { type: 'name', entity_index: 1 },
      ],
      [LIGHT, { entity: 'switch.ac', tap_action: call('switch.toggle', { haptic: 'success' }) }],
    );
    for (const tool of findAll(card, '.tool')) await tap(tool);
    expect(home.calls.map(({ data }) => data.entity_id)).to.eql([
      LIGHT,
      'light.bed_light',
      'switch.ac',
    ]);
    expect(app.seen('haptic')).to.eql(['light', 'success']);
  });

  it("passes a slider's value as its parameter, in either form", async () => {
    const release = { actions: [call('light.turn_on', { parameter: 'brightness_pct' })] };
    await drag(
      await toolset([{ type: 'slider', entity_index: 0, user_actions: { tap_action: release } }]),
      [70, 50],
      [80, 50],
    );
    const slider_action = {
      update_interval: 0,
      service: 'climate.set_temperature',
      entity_id: 'climate.hvac',
      parameter: 'temperature',
    };
    const older = { type: 'slider', entity_index: 0, scale: { min: 10, max: 30 }, slider_action };
    await drag(await toolset([older], [LIGHT], { rotate: 90 }), [100, 50], [100, 70]);
    expect(home.calls.map(({ data }) => data)).to.eql([
      { entity_id: LIGHT, brightness_pct: 25 },
      { entity_id: 'climate.hvac', temperature: 25 },
    ]);
  });

  it('is built from templates inside templates, with a tool overridden by its id', async () => {
    const templates = {
      stops: {
        template: { type: 'colorstops', defaults: [{ thegap: 1 }] },
        colorstops: { gap: '[[thegap]]', colors: { 0: 'red', 50: 'blue' } },
      },
      ring: {
        template: { type: 'toolset', defaults: [{ entity: 0 }, { cx: 25 }, { show_scale: false }] },
        toolset: {
          position: { cx: '[[cx]]', cy: 50, scale: 1 },
          tools: [
            {
              type: 'segarc',
              id: 0,
              entity_index: '[[entity]]',
              position: { start_angle: 0, end_angle: 360 },
              show: { scale: '[[show_scale]]', style: 'colorlist' },
              animation: { duration: 0 },
            },
          ],
        },
      },
    };
    home.setDashboard({ lcards: { templates }, views: [] });
    const override = {
      type: 'segarc',
      id: 0,
      show: { style: 'colorstops' },
      segments: { colorstops: { template: { name: 'stops', variables: [{ thegap: 0 }] } } },
    };
    const toolsets = [
      {
        toolset: 'memory',
        template: { name: 'ring', variables: [{ entity: 1 }] },
        position: { scale: 0.8 },
        tools: [override],
      },
    ];
    const card = await mount({
      type: 'custom:lcards-toolset',
      entities: [LIGHT, 'sensor.outside_humidity'],
      layout: { toolsets },
    });
    const arcs = findAll(card, '.foreground').map(({ style }) => [
      style.stroke,
      Math.round(parseFloat(style.strokeDasharray)),
    ]);
    expect([arcs, findAll(card, '.scale'), takeWarnings()]).to.eql([
      [
        ['red', 180],
        ['blue', 14],
      ],
      [],
      [],
    ]);
  });

  it('names an entity_index that points nowhere', async () => {
    expect(textOf(await toolset([{ type: 'name', entity_index: 3 }]))).to.contain(
      'entity_index is 3, but the card has 1 entities',
    );
    expect(takeErrors()).to.eql([]);
  });
});
