import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Signal } from '../../../src/core/signal.js';
import { Reads } from '../../../src/hass/reads.js';
import { Watchlist } from '../../../src/hass/watchlist.js';

const IDS = ['light.a', 'light.b', 'sensor.c', 'sensor.absent'];
const first = {
  states: Object.fromEntries(IDS.slice(0, 3).map((id) => [id, { entity_id: id }])),
  locale: {},
};
const changed = (hass, id) => ({ ...hass, states: { ...hass.states, [id]: { entity_id: id } } });

function watching(read) {
  const [reads, list] = [new Reads(first), new Watchlist()];
  read(reads);
  list.gather(first, [undefined, reads], []);
  return { reads, list };
}

describe('a watchlist', () => {
  it('passes over an entity that was not read, and its evaluations follow along', () => {
    const { reads, list } = watching((home) => home.state('light.a'));
    const next = changed(first, 'light.b');
    expect(list.isUnaffectedBy(next)).toBe(true);
    expect(reads.hass).toBe(next);
    expect(list.isUnaffectedBy(changed(next, 'light.a'))).toBe(false);
  });

  it('notices what is read after it was gathered', () => {
    const { reads, list } = watching((home) => home.state('light.a'));
    reads.state('light.b');
    expect(list.isUnaffectedBy(changed(first, 'light.b'))).toBe(false);
  });

  it('never passes over a change that makes an evaluation stale', () => {
    const id = fc.constantFrom(...IDS);
    const read = fc.oneof(id, fc.constantFrom('domain', 'source', 'locale', 'states'));
    const change = fc.oneof(id, fc.constantFrom('source', 'locale'));
    const property = fc.property(fc.array(read), fc.array(change), (readings, changes) => {
      const source = new Signal(0);
      const readAll = (home) => {
        for (const what of readings) {
          if (what === 'domain') home.states('sensor');
          else if (what === 'source') home.watch(source);
          else if (IDS.includes(what)) home.state(what);
          else home.part(what);
        }
      };
      const { list } = watching(readAll);
      const alone = new Reads(first);
      readAll(alone);
      let hass = first;
      for (const what of changes) {
        if (what === 'source') source.set(source.value + 1);
        else hass = what === 'locale' ? { ...hass, locale: {} } : changed(hass, what);
        if (!list.isUnaffectedBy(hass)) return;
        expect(alone.isStale(hass)).toBe(false);
      }
    });
    fc.assert(property, { seed: 1701, numRuns: 500 });
  });
});
