import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { prepareConfig } from '../../../src/base/prepare.js';
import { sliderDefinition } from '../../../src/cards/slider/definition.js';
import { originalDefaults } from '../../../src/cards/slider/original-defaults.js';
import { PRESET_NAMES, presetConfig } from '../../../src/cards/slider/presets.js';
import * as geometry from '../../../src/cards/slider/ring-geometry.js';
import { majorAndMinor, pillCount, withRoom } from '../../../src/cards/slider/scale.js';
import { bandsOf, markersOf } from '../../../src/cards/slider/scene.js';
import { outlineOf } from '../../../src/cards/slider/shaped.js';
import { warningsOf } from '../../../src/config/fallback.js';

const { angleAt, arcBetween, fitRing, fractionAround, pointAt, textBoxes } = geometry;
const holds = (property) => fc.assert(property, { seed: 18, numRuns: 200 });
const between = (min, max) => fc.integer({ min, max });
const prepared = (config) =>
  prepareConfig(sliderDefinition, { type: 'custom:lcards-slider', ...config });
const flagged = (config) =>
  warningsOf(sliderDefinition.schema, prepared(config)).map(({ path }) => path.join('.'));

describe("the slider's config", () => {
  it.each(PRESET_NAMES)('has only known options in %s, with either defaults', (preset) => {
    expect(flagged({ preset, ...presetConfig(preset) })).toEqual([]);
    expect(flagged({ ...originalDefaults({ preset }) })).toEqual([]);
  });

  it('needs no entity, and falls back from an unknown component', () => {
    expect(flagged({ component: 'default', preset: 'pills-left-border' })).toEqual([]);
    expect(flagged({ component: 'demo' })).toEqual(['component']);
  });

  it('refuses a backward range to set, and flags one that is only shown', () => {
    expect(() => prepared({ control: { min: 5, max: '5' } })).toThrow(/control:.*min is below max/);
    expect(flagged({ control: { min: 5, max: '{{ 1 }}' } })).toEqual([]);
    expect(flagged({ style: { track: { display: { min: 9, max: 1 } } } })).toEqual([
      'style.track.display',
    ]);
  });

  it('reads text.area as the zone of all texts', () => {
    expect(prepared({ text: { area: 'top' } }).config.text).toEqual({ default: { zone: 'top' } });
  });
});

describe('a scale', () => {
  it('has as many pills as fit, and no more', () =>
    holds(
      fc.property(between(40, 900), between(5, 40), between(0, 10), (length, size, gap) => {
        const taken = (count) => count * size + (count - 1) * gap;
        const count = pillCount(length, size, gap);
        return taken(count) <= length && taken(count + 1) > length;
      }),
    ));

  it('keeps its numbers apart', () =>
    holds(
      fc.property(fc.array(between(0, 500)), between(1, 60), (ends, size) => {
        const kept = withRoom(
          [...ends].sort((a, b) => a - b),
          (end) => end,
          size,
        );
        return kept.every((end, at) => end - size >= (kept[at - 1] ?? 0));
      }),
    ));

  it('counts from its low end if asked, and gives up an interval that is too fine', () => {
    expect(majorAndMinor({ min: 7, max: 30 }, { major: 10 }, true).major).toEqual([7, 17, 27]);
    expect(majorAndMinor({ min: 7, max: 30 }, { major: 10 }, false).major).toEqual([10, 20, 30]);
    expect(majorAndMinor({ min: 0, max: 5000 }, { major: 10 }, true).major).toHaveLength(6);
  });

  it('cuts bands to itself, and passes over a marker with no value', () => {
    const ranges = [{ min: -50, max: 10 }, { min: 30 }, { min: 90 }, { value: 20 }, {}];
    const places = (all) => all.map(({ from, to }) => [from, to]).flat();
    expect(places(bandsOf(ranges, { min: 0, max: 40 }))).toEqual([0, 0.25, 0.75, 1]);
    expect(places(markersOf(ranges, { min: 0, max: 40 }))).toEqual([0.5, 0.5]);
  });
});

it('cuts a shape by its points or its path, and by nothing else', () => {
  const clip = (shaped) => outlineOf(shaped, false)['clip-path'];
  const points = [
    [0, 0],
    [1, 0.5],
    [0, 1],
  ];
  expect(clip({ type: 'polygon', polygon: { points } })).toBe('polygon(0% 0%,100% 50%,0% 100%)');
  expect(clip({ type: 'path', path: { d: 'M0 0\nH9 V9Z' } })).toBe('path("M0 0 H9 V9Z")');
  expect(clip({ type: 'path', path: { d: 'M0 0") "' } })).toBe(false);
});

describe('a ring', () => {
  const rings = fc
    .record({
      size: fc.record({ width: between(40, 800), height: between(40, 800) }),
      start: between(-360, 360),
      end: between(-360, 360),
      thickness: fc.oneof(
        between(1, 200),
        between(1, 80).map((share) => `${share}%`),
      ),
      padding: between(0, 40),
      at: between(1, 99).map((share) => share / 100),
    })
    .map((each) => ({
      ...each,
      ring: fitRing(each.size, arcBetween(each.start, each.end), each.thickness, each.padding),
    }));
  const isInside = ({ x, y }, { width, height }) =>
    x > -0.01 && y > -0.01 && x < width + 0.01 && y < height + 0.01;

  it('stays in its card, with its texts', () =>
    holds(
      fc.property(rings, ({ ring, size, at }) => {
        const corners = Object.values(textBoxes(ring)).flatMap(({ left, top, width, height }) => [
          { x: left, y: top },
          { x: left + width, y: top + height },
        ]);
        const edge = pointAt(ring, angleAt(ring, at), ring.radius);
        return [edge, ...corners].every((point) => isInside(point, size));
      }),
    ));

  it('reads back the value that it draws', () =>
    holds(
      fc.property(rings, ({ ring, at }) => {
        const { x, y } = pointAt(ring, angleAt(ring, at), ring.radius);
        return Math.abs(fractionAround(ring, x, y) - at) < 1e-6;
      }),
    ));

  it('gives each half of its gap to the nearer end', () => {
    const ring = fitRing({ width: 200, height: 200 }, arcBetween(-135, 135), 14, 0);
    expect(ring.thickness).toBeCloseTo(14, 1);
    expect(fractionAround(ring, 95, 200)).toBeLessThan(0);
    expect(fractionAround(ring, 105, 200)).toBeGreaterThan(1);
  });
});
