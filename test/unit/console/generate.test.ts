import fc from 'fast-check';
import { dump } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { HOME_PLANS } from '../../../scripts/ha/home-plans.js';
import { checkDocument } from '../../../src/cli/check/document.js';
import { parseYaml } from '../../../src/cli/yaml/read.js';
import { text } from '../../../src/config/schema.js';
import { plainText } from '../../../src/config/template-syntax.js';
import { consoleSettings } from '../../../src/console/dashboard-settings.js';
import { generateDashboard } from '../../../src/console/generate.js';
import { readHome } from '../../../src/console/home.js';
import { readOptions } from '../../../src/console/options.js';
import { nameWithin } from '../../../src/hass/home-entities.js';
import { Reads } from '../../../src/hass/reads.js';
import { evaluateValue } from '../../../src/templates/evaluate.js';
import { withMapOptions } from '../../../src/theme/by-state.js';
import { toneOf } from '../../../src/theme/color.js';
import { add, cardsOf, expanded, homeOf, viewOf } from './support.js';

const house = () => homeOf(HOME_PLANS.house);
const flat = () => homeOf(HOME_PLANS.flat);
const sidebar = ({ views }) => views.filter((view) => !view.subview).map(({ path }) => path);
const findingsOf = async (yaml: string) =>
  (await checkDocument(parseYaml(yaml, 'a.yaml'))).map(({ message }) => message);
const switchedOff = (dashboard) =>
  dashboard.views
    .flatMap(cardsOf)
    .flatMap(({ tap_action: tap }) =>
      tap?.perform_action === 'light.turn_off' ? tap.target.entity_id : [],
    );

describe('the dashboard', () => {
  it('has the Bridge, each subject with something to show, and a subview for each room', () => {
    const home = house();
    expect(Object.keys(home.states).filter((id) => !id.startsWith('person'))).toHaveLength(132);
    const dashboard = generateDashboard({}, home);
    expect(sidebar(dashboard)).toEqual([
      'bridge',
      'lights',
      'climate',
      'security',
      'power',
      'media',
    ]);
    expect(dashboard.views.filter((view) => view.subview)).toHaveLength(12);
    expect(dashboard.views.filter((view) => view.sections)).toEqual([]);
    expect(sidebar(generateDashboard({ hide: { domains: 'media_player' } }, home))).not.toContain(
      'media',
    );
    expect(sidebar(expanded(homeOf(HOME_PLANS.demo)))).toEqual(['bridge']);
  });

  it('lights a lock that is unlocked, and keeps a rain sensor off the status list', () => {
    const home = flat();
    add(home, 'lock.shed', 'locked');
    const dashboard = expanded(home, { alerts_exclude: ['binary_sensor.rain'] });
    const lock = cardsOf(viewOf(dashboard, 'security')).find(
      ({ entity }) => entity === 'lock.shed',
    );
    const toneAt = (state: string) =>
      toneOf(withMapOptions({ ...home.states['lock.shed'], state }, lock));
    expect(['unlocked', 'locked', 'jammed'].map(toneAt)).toEqual(
      ['on', 'off']
        .map((state) => toneOf({ entity_id: 'switch.a', state, attributes: {} }))
        .concat('var(--lcards-red)'),
    );
    const status = cardsOf(viewOf(dashboard, 'bridge')).find(({ type }) => /attention/.test(type));
    expect(status.hide).toEqual({ entities: ['binary_sensor.rain'] });
  });

  it('shows every entity in its room, under a name without the room', () => {
    const cards = cardsOf(viewOf(expanded(house()), 'room-a0'));
    for (const { id } of HOME_PLANS.house.rooms[0].entities)
      expect(JSON.stringify(cards)).toContain(`"${id}"`);
    expect(cards.find(({ entity }) => entity === 'binary_sensor.lounge_window').name).toBe(
      'Window',
    );
  });

  it('gives the entities with no room a place', () => {
    const home = flat();
    add(home, 'light.porch', 'on');
    add(home, 'vacuum.robot', 'docked');
    const dashboard = expanded(home);
    expect(JSON.stringify(viewOf(dashboard, 'lights'))).toContain('"entity":"light.porch"');
    expect(JSON.stringify(viewOf(dashboard, 'other'))).toContain('vacuum.robot');
    expect(JSON.stringify(expanded(home, { show_unassigned: false }))).not.toMatch(/porch|robot/);
  });

  it('leaves what is hidden out of every view, count and "all off"', () => {
    const home = house();
    const light = (name: string, entry: object, attributes = {}) =>
      add(home, `light.${name}`, 'on', attributes, { area_id: 'a0', ...entry });
    home.devices = { hub: { id: 'hub', area_id: 'a1', labels: ['private'] } };
    light('secret_1', { hidden: true });
    light('secret_2', { entity_category: 'config' });
    light('secret_3', { labels: ['private'] });
    light('secret_4', { device_id: 'hub' });
    light('secret_5', {});
    light('inner', {}, { entity_id: ['light.secret_1', 'light.lounge_lamp'] });
    light('outer', {}, { entity_id: ['light.inner', 'light.outer'] });
    light('harmless', {}, { entity_id: ['light.lounge_lamp'] });
    const dashboard = expanded(home, {
      hide: { labels: ['private'], entities: ['light.secret_5'], areas: ['a1'] },
    });
    const cards = dashboard.views
      .flatMap(cardsOf)
      .filter(({ type }) => type !== 'custom:lcards-attention');
    expect(JSON.stringify(cards)).not.toMatch(/secret|kitchen|_battery/i);
    expect(switchedOff(dashboard)).toContain('light.harmless');
    expect(switchedOff(dashboard).filter((id) => /inner|outer/.test(id))).toEqual([]);
    const lounge = cardsOf(viewOf(dashboard, 'bridge')).find(({ label }) => label === 'Lounge');
    expect(lounge.variables.lights).not.toContain('light.harmless');
  });

  it('orders rooms, entities, labels and domains', () => {
    const home = house();
    home.entities['cover.lounge_blind'].labels = ['first'];
    const order = {
      areas: ['a7', 'a3'],
      entities: ['sensor.lounge_power'],
      labels: ['first'],
      domains: ['switch'],
    };
    const { rooms } = readHome(home, { order });
    expect([0, 1, 6, 7].map((at) => rooms[at].name)).toEqual([
      'Nursery',
      'Bedroom',
      'Dining room',
      'Lounge',
    ]);
    expect(rooms[7].items.slice(0, 4).map(({ name }) => name)).toEqual([
      'Power',
      'Blind',
      'Socket',
      'Ceiling',
    ]);
  });

  it('lets an odd entity spoil nothing else', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(
          'light',
          'sensor',
          'climate',
          'select',
          'media_player',
          'weather',
          'person',
          'cover',
        ),
        fc.dictionary(
          fc.constantFrom(
            'friendly_name',
            'device_class',
            'options',
            'entity_id',
            'supported_features',
            'supported_color_modes',
            'min_temp',
            'device_trackers',
          ),
          fc.jsonValue({ maxDepth: 1 }),
        ),
        (domain, attributes) => {
          const home = flat();
          add(home, `${domain}.odd`, '', attributes, { area_id: 'a0', device_id: 'constructor' });
          expect(JSON.stringify(viewOf(expanded(home), 'room-a0'))).toContain('light.lounge_lamp');
        },
      ),
      { seed: 1, numRuns: 40 },
    );
  });

  it('passes `lcards check` after "Take control", with short cards', async () => {
    const home = house();
    home.areas.a0.name = '{{ 7*7 ';
    home.areas.a1.name = '[[x]] [[[ x';
    add(home, 'weather.home', 'sunny', { temperature: 3, humidity: 50 });
    add(home, 'select.mode', 'A', { options: ['A', 'B'] });
    const dashboard = expanded(home, { favorites: ['light.lounge_lamp', 'light.gone'] });
    expect(await findingsOf(dump(dashboard))).toEqual([]);
    const cards = viewOf(dashboard, 'room-a0').sections.flatMap((section) => section.cards);
    expect(Math.max(...cards.map((card) => dump(card).split('\n').length))).toBeLessThan(22);
  });
});

describe('names', () => {
  it.each([
    ['Kitchen ceiling', 'Ceiling'],
    ['KITCHEN - Fan', 'Fan'],
    ['Kitchenette lamp', 'Kitchenette lamp'],
    ['Kitchen', 'Kitchen'],
    ['Kitchen 2', 'Kitchen 2'],
  ])('shows %j in the kitchen as %j', (name, shown) =>
    expect(nameWithin(name, 'Kitchen')).toBe(shown),
  );

  it('stay text through plainText', () => {
    const pieces = [
      '{{ 7*7 }}',
      '{{',
      '}}',
      '[[[ x ]]]',
      '[[[',
      '{entity.state}',
      '{% endraw %}',
      '{# a #}',
      '"',
      "'",
      '\\',
      'ü',
      '😀',
      'a b',
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }), (parts) => {
        const name = parts.join('');
        expect(
          evaluateValue(plainText(name), text(), { config: {} }, new Reads({ states: {} })),
        ).toBe(name);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('options', () => {
  it('names each bad option, and keeps all the others', () => {
    const { options, problems } = readOptions({
      favorites: ['light.a', 'not an entity'],
      hide: { areas: 'attic', entities: 7, labels: '{{ x }}' },
      palette: 'steal',
      alerts: 'maybe',
      order: 3,
      favourites: [],
    });
    expect(options).toMatchObject({ favorites: ['light.a'], hide: { areas: ['attic'] } });
    expect(problems.map(({ path }) => path.join('.')).sort()).toEqual([
      'alerts',
      'favorites.1',
      'favourites',
      'hide.entities.0',
      'hide.labels',
      'order',
      'palette',
    ]);
  });

  it('shows the problem on the Bridge, with alerts still on', () => {
    const dashboard = expanded(flat(), { alerts: 'maybe' });
    expect(JSON.stringify(viewOf(dashboard, 'bridge'))).toContain('alerts: \\"maybe\\"');
    expect(dashboard.lcards.alert_overlay.sources).toHaveLength(3);
  });

  it('reads any options', () => {
    const keys = fc.constantFrom(
      'hide',
      'order',
      'favorites',
      'palette',
      'wall',
      'areas',
      'entities',
      'base',
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, 3, 'a', 'light.a', '{{ a }}'),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(keys, tie('value'), { maxKeys: 3 }),
      ),
    }));
    const home = flat();
    fc.assert(
      fc.property(
        fc.dictionary(keys, value),
        (options) => sidebar(generateDashboard(options, home))[0] === 'bridge',
      ),
      { seed: 1, numRuns: 200 },
    );
  });

  it('adds stored settings to its own, without losing an alarm', () => {
    const stored = {
      palette: 'steel',
      rules: [],
      alert_overlay: { sources: 'alert.own' },
      templates: { heading: { height: 9 } },
    };
    const settings = consoleSettings(
      { palette: 'cool', alerts_exclude: ['binary_sensor.rain'] },
      stored,
    );
    expect(settings).toMatchObject({
      palette: 'cool',
      rules: [],
      templates: { heading: { height: 9 }, room: {} },
    });
    expect(settings.alert_overlay.sources).toMatchObject([
      'alert.own',
      { exclude: ['binary_sensor.rain'] },
      {},
      {},
    ]);
    expect(consoleSettings({}, { defaults: 'original' })).not.toHaveProperty('defaults');
    expect(consoleSettings({ alerts: false })).not.toHaveProperty('alert_overlay');
  });

  it('are known to `lcards check`', async () => {
    expect(await findingsOf('strategy: {type: "custom:lcards", hide: {areas: [attic]}}')).toEqual(
      [],
    );
    expect(await findingsOf('strategy: {type: home, anything: 1}')).toEqual([]);
    expect(
      await findingsOf('strategy: {type: "custom:lcards", favourites: [], alerts: maybe}'),
    ).toEqual([
      expect.stringContaining('Did you mean "favorites"'),
      expect.stringContaining('alerts: "maybe"'),
    ]);
    expect(await findingsOf('strategy: {type: "custom:lcard"}')).toEqual([
      expect.stringContaining('custom:lcards'),
    ]);
  });
});
