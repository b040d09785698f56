import type { JSHandle } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openDashboard, panelView, waitFor, type Screen } from '../support/index.js';
import { household } from './household.js';
import { installProbe, type Card, type Move, type Probe, type Reading } from './probe.js';

/** HA's own features for each domain. One that does not suit an entity draws nothing. */
const TILE_FEATURES = {
  light: ['light-brightness', 'toggle'],
  switch: ['toggle'],
  input_boolean: ['toggle'],
  automation: ['toggle'],
  fan: ['fan-speed', 'toggle'],
  cover: ['cover-tilt-position', 'cover-position', 'cover-open-close'],
  valve: ['valve-position', 'valve-open-close'],
  climate: ['target-temperature'],
  water_heater: ['target-temperature'],
  humidifier: ['target-humidity'],
  media_player: ['media-player-volume-slider'],
  number: ['numeric-input'],
  input_number: ['numeric-input'],
  select: ['select-options'],
  input_select: ['select-options'],
};
const SLIDERS: Card[] = ['slider', 'toolset', 'feature'];
/** These come and go, or change by themselves, while the test runs. */
const RESTLESS = /^(geo_location\.|sensor\.total_|weather\.|calendar\.)/;

const domainOf = (id: string): string => id.split('.')[0];

function cardsFor(entity: string) {
  const features = (TILE_FEATURES[domainOf(entity)] ?? []).map((type) => ({ type }));
  const entries = [{ type: 'button' }, { type: 'slider' }, { type: 'selector' }];
  const tools = [
    { type: 'name', entity_index: 0 },
    { type: 'state', entity_index: 0 },
    { type: 'slider', entity_index: 0, position: { capture: { width: 80 } } },
  ];
  const columns = [{ data: 'name' }, { data: 'state' }];
  const cards = [
    { type: 'tile', entity, state_content: 'state', features },
    { type: 'tile', entity, features: [{ type: 'custom:lcards-feature', entries }] },
    { type: 'custom:lcards-button', entity, show_state: true },
    { type: 'custom:lcards-slider', entity },
    { type: 'custom:lcards-toolset', entity, aspectratio: '4/1', toolsets: [{ tools }] },
    { type: 'custom:lcards-select-menu', entity },
    { type: 'custom:lcards-flex-table', entities: { include: entity }, auto_format: true, columns },
  ];
  return { type: 'vertical-stack', cards };
}

/** What our sliders show. Each departure from HA is in the manual, under "Beside HA's tile". */
function expectedSlider({ id, tile }: Reading) {
  if (!tile.control) return tile.hasSwitch ? { min: 0, max: 1, text: tile.state } : undefined;
  const { min, max, text } = tile.control;
  // HA's slider rounds a number to two digits, and its tile does not.
  if (domainOf(id).endsWith('number')) return { min, max, text: tile.state };
  return { min: domainOf(id) === 'light' ? 0 : min, max, text };
}

/** What our sliders send, given what HA's did. */
function expectedMove({ id, tile }: Reading, move: Move, fromTile?: string[]) {
  const domain = domainOf(id);
  if (domain === 'light' && move === 'Home' && fromTile) return ['light.turn_on brightness_pct=0'];
  // From a value between two steps, HA's slider keeps the fraction and ours goes to a step.
  if (domain === 'humidifier' && move === 'ArrowRight' && tile.control?.isBetweenSteps)
    return fromTile?.map((call) => call.replace(/\.\d+$/, ''));
  if (tile.control || !tile.hasSwitch || move === 'drag') return fromTile;
  if (domain === 'cover' || domain === 'valve') return ['dialog'];
  return [`${domain}.${move === 'Home' ? 'turn_off' : 'turn_on'}`];
}

/** What a tap on our buttons does, given what one on the tile's icon did. */
function expectedTap({ id }: Reading, fromTile = ['dialog']) {
  if (domainOf(id) === 'script') return ['script.turn_on'];
  return /^(valve\.|group\.(locks|doors|hazards))/.test(id) ? ['dialog'] : fromTile;
}

export function comparison(language: string, unit_system: string): void {
  let screen: Screen;
  let probe: JSHandle<Probe>;
  let readings: Reading[];

  /** One line for each entity on which we and HA disagree. */
  const differences = (pair: (reading: Reading) => [ours: unknown, theirs: unknown]): string[] =>
    readings.flatMap((reading) => {
      const [ours, theirs] = pair(reading).map((each) => JSON.stringify(each));
      return ours === theirs ? [] : `${reading.id}: ${ours}, but expected ${theirs}`;
    });

  /** What was sent, once each of these entities has had its turn. */
  async function sentFor(ids: string[]) {
    await expect.poll(() => probe.evaluate((it, all) => it.hasSentFor(all), ids)).toBe(true);
    return probe.evaluate((it) => it.takeSent());
  }

  beforeAll(async () => {
    const { home } = household;
    const states = await home.ws<{ entity_id: string }[]>({ type: 'get_states' });
    const ids = states.map(({ entity_id }) => entity_id).filter((id) => !RESTLESS.test(id));
    if (unit_system !== 'metric') {
      await home.ws({ type: 'config/core/update', unit_system });
      const entity_id = ids.filter((id) => /^(climate|water_heater|number)\./.test(id));
      await home.call('homeassistant.update_entity', { entity_id });
    }
    const storage = { selectedLanguage: JSON.stringify(language) };
    const grid = { type: 'grid', square: false, columns: 3, cards: ids.map(cardsFor) };
    screen = await openDashboard(panelView(grid), { home, storage });
    probe = await screen.page.evaluateHandle(installProbe);
    const isDrawn = async (): Promise<boolean> => {
      readings = await probe.evaluate((it) => it.read());
      return (
        readings.length === ids.length &&
        readings.every((it) => it.tile.name && it.table[0] && it.isLoaded)
      );
    };
    await waitFor('every card and feature', isDrawn);
  }, 180_000);

  afterAll(() => screen?.close());

  it('covers the demo, in that language and those units', () => {
    const { tile } = readings.find(({ id }) => id === 'climate.hvac')!;
    expect(tile.control!.text).toBe(language === 'de' ? '70 °F' : '21.0 °C');
    expect(readings.length).toBeGreaterThan(120);
    expect(readings.filter((it) => it.tile.control).length).toBeGreaterThan(35);
  });

  it('shows the same names and states', () => {
    const squeezed = (text: string) => text.replace(/ /g, '');
    const found = differences(({ id, tile, button, sliderText, toolsetTexts, table }) => {
      const { name } = tile;
      const state = id === 'text.password' ? '••••••••' : tile.state;
      const names = [button.includes(name), sliderText.endsWith(name), toolsetTexts[0], table[0]];
      const sameNames = [true, true, name, tile.hasOwnName ? name : id];
      // The tile says how long ago a time was, and we say the time.
      if (tile.isRelativeTime) return [names, sameNames];
      // A slider shows its value if it has one, and never the time of an entity's last use.
      const showsState = !tile.control && !/^(button|input_button|scene|event|notify)\./.test(id);
      const slid = showsState ? sliderText.slice(0, -name.length).trim() : state;
      return [
        [names, button, slid, squeezed(toolsetTexts[1]), table[1]],
        [sameNames, [name, state].filter(Boolean).sort(), state, squeezed(state), state],
      ];
    });
    expect(found).toEqual([]);
  });

  it('offers the same ranges, numbers and units', () => {
    expect(differences((it) => [it.sliders, SLIDERS.map(() => expectedSlider(it))])).toEqual([]);
  });

  it.each<Move>(['ArrowRight', 'End', 'drag', 'Home'])('sends the same for %s', async (move) => {
    const work = async (card: Card) =>
      sentFor(
        await probe.evaluate((it, [card, move]) => it.move(card, move), [card, move] as const),
      );
    const theirs = await work('tile');
    expect(Object.keys(theirs).length).toBeGreaterThan(25);
    for (const card of SLIDERS) {
      const ours = await work(card);
      const found = differences((it) => [ours[it.id], expectedMove(it, move, theirs[it.id])]);
      expect.soft(found, card).toEqual([]);
    }
  });

  it('offers the same options, and sends the same for one', async () => {
    const offered = readings.filter(({ tile }) => tile.options);
    expect(offered.length).toBeGreaterThan(3);
    for (const { tile, options } of offered) expect(options).toEqual([tile.options, tile.options]);
    const pick = (card: Card) => probe.evaluate((it, card) => it.pickLastOption(card), card);
    const theirs = await sentFor(await pick('tile'));
    for (const card of ['menu', 'feature'] as const) {
      await pick(card);
      expect(await sentFor(Object.keys(theirs))).toEqual(theirs);
    }
  });

  it("does on a tap what the tile's icon does, and never more to a lock, door or alarm", async () => {
    const tap = (card: Card) => probe.evaluate((it, card) => it.tap(card), card);
    await tap('tile');
    const theirs = await sentFor(['light.bed_light']);
    for (const card of ['button', 'feature'] as const) {
      const ours = await sentFor(await tap(card));
      const found = differences((it) => [ours[it.id], expectedTap(it, theirs[it.id])]);
      expect.soft(found, card).toEqual([]);
    }
    const fromToolset = await sentFor(await tap('toolset'));
    expect(differences(({ id }) => [fromToolset[id], ['dialog']])).toEqual([]);
  });
}
