import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { prepareConfig } from '../../../src/base/prepare.js';
import { elbowDefinition } from '../../../src/cards/elbow/definition.js';
import { bandsOf } from '../../../src/cards/elbow/geometry.js';
import { outlineOf } from '../../../src/cards/elbow/outline.js';
import { ELBOW_TYPES, typeOf } from '../../../src/cards/elbow/types.js';
import { warningsOf } from '../../../src/config/fallback.js';

type Point = [number, number];

const RUNS = { seed: 1701, numRuns: 30 };
const bands = (shape, helpers = {}) => bandsOf(shape, (name) => helpers[name] ?? NaN);
const between = (min, max) => fc.integer({ min, max });

/** Each band's polygon as a browser works it out, in a card of this size. */
function polygons(shape, width: number, height: number): Point[][] {
  return bands(shape).map((band) => {
    const style = outlineOf(band, typeOf(shape.type));
    const variables = { '--card-width': width, '--card-height': height };
    const inPixels = (css, whole) =>
      String(css)
        .replace(/var\((.+?)\)/g, (_, name) => (variables[name] ??= evaluate(style[name])))
        .replace(/calc|px/g, '')
        .replace('100%', whole);
    const evaluate = (css, whole?) =>
      new Function('min', 'max', `return ${inPixels(css, whole)}`)(Math.min, Math.max);
    const coordinates: string[] = [''];
    let depth = 0;
    for (const sign of String(style['clip-path']).replace(/^polygon\((evenodd,)?|\)$/g, '')) {
      depth += Number(sign === '(') - Number(sign === ')');
      if (!depth && ', '.includes(sign)) coordinates.push('');
      else coordinates[coordinates.length - 1] += sign;
    }
    return coordinates.flatMap((x, at) =>
      at % 2 ? [] : [[evaluate(x, width), evaluate(coordinates[at + 1], height)] as Point],
    );
  });
}

const edgesOf = (polygon: Point[]) =>
  polygon.map((from, at) => [from, polygon[(at + 1) % polygon.length]]);

const holds = (polygon: Point[], [x, y]: Point): boolean =>
  edgesOf(polygon).filter(
    ([[x1, y1], [x2, y2]]) => y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1),
  ).length %
    2 ===
  1;

/** The points of the loop that a polygon starts with, and of the one that it cuts out. */
function loopsOf(polygon: Point[]): [Point[], Point[]] {
  const end = polygon.findIndex((point, at) => at > 3 && String(point) === String(polygon[0]));
  return [polygon.slice(0, end), polygon.slice(end + 1, -1)];
}

function distanceTo(loop: Point[], [x, y]: Point): number {
  const distances = edgesOf(loop).map(([[x1, y1], [x2, y2]]) => {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const along = ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1);
    const share = Math.min(1, Math.max(0, along));
    return Math.hypot(x1 + share * dx - x, y1 + share * dy - y);
  });
  return Math.min(...distances);
}

describe("an elbow's sizes", () => {
  it('are the classic ones by default, and can follow the theme helpers', () => {
    expect(bands({})).toMatchObject([
      { bars: { left: 90, top: 20 }, outer: { top_left: 45 }, inner: { top_left: 22.5 } },
    ]);
    const segment = { bar_width: 'theme', bar_height: 'theme', diagonal_angle: 'theme' };
    expect(
      bands({ type: 'diagonal-cap-left', segment }, { vertical: 40, angle: 30 }),
    ).toMatchObject([{ bars: { left: 40, top: 20 }, angle: 30 }]);
  });

  it("are the original's on request", () => {
    const original = (segment) => bands({ defaults: 'original', segment })[0];
    expect(original({ bar_width: 60 }).bars).toEqual({ left: 60, top: 60 });
    expect(original({ bar_width: 10, outer_curve: 40 }).inner).toEqual({ top_left: 30 });
    expect(original({ bar_width: 10, outer_curve: 40, inner_curve: 'auto' }).inner.top_left).toBe(
      20,
    );
  });

  it.each(
    Object.entries({
      auto: 45,
      arm_width: 45,
      arm_height: 12,
      arm_max: 45,
      arm_min: 12,
      arm_fill: 90,
    }),
  )('give the curve %s a radius of %i', (curve, radius) => {
    const segment = { bar_width: 90, bar_height: 24, outer_curve: curve };
    expect(bands({ segment })[0].outer).toEqual({ top_left: radius });
    expect(bands({ segment: { ...segment, outer_curve_clamp: 10 } })[0].outer.top_left).toBe(10);
  });

  it("round a frame's open ends only with the original's defaults", () => {
    const frame = { bar_width: 40, bar_height: 16, right: { enabled: false } };
    const cap = (defaults) => bands({ type: 'frame', frame, defaults })[0].outer.top_right;
    expect([cap('standard'), cap('original')]).toEqual([undefined, 16]);
  });

  it('keep two segments within the size of one', () => {
    expect(
      bands({ style: 'segmented', segment: { bar_width: 124, bar_height: 44 } }),
    ).toMatchObject([
      { bars: { left: 90, top: 30 } },
      { bars: { left: 30, top: 10 }, offset: { left: 94, top: 34 } },
    ]);
  });
});

describe("an elbow's outline", () => {
  const size = fc.tuple(between(500, 1900), between(500, 1100));

  it('has a bar of the right thickness on the sides of its type, and on no other', () => {
    const types = Object.keys(ELBOW_TYPES).filter((type) => !type.startsWith('bar-'));
    fc.assert(
      fc.property(
        fc.constantFrom(...types),
        between(2, 120),
        between(2, 120),
        size,
        (type, across, down, [w, h]) => {
          const sizes = { bar_width: across, bar_height: down };
          const [polygon] = polygons({ type, segment: sizes, frame: sizes }, w, h);
          const probes = (by: number): Record<string, Point> => ({
            top: [w / 2, down + by],
            right: [w - across - by, h / 2],
            bottom: [w / 2, h - down - by],
            left: [across + by, h / 2],
          });
          const covered = (by) =>
            Object.keys(probes(by)).filter((side) => holds(polygon, probes(by)[side]));
          expect(covered(-0.1).sort()).toEqual([...ELBOW_TYPES[type].sides].sort());
          expect(covered(0.1)).toEqual([]);
        },
      ),
      RUNS,
    );
  });

  it('stays within a thirtieth of a pixel of the circle', () => {
    fc.assert(
      fc.property(between(1, 400), between(0, 90), (radius, degrees) => {
        const [outer] = loopsOf(polygons({ segment: { outer_curve: radius } }, 900, 900)[0]);
        const turn = (degrees * Math.PI) / 180;
        const onCircle: Point = [radius * (1 - Math.cos(turn)), radius * (1 - Math.sin(turn))];
        expect(distanceTo(outer, onCircle)).toBeLessThan(1 / 30);
      }),
      RUNS,
    );
  });

  it('keeps the gap between segments even, round curves and along cuts', () => {
    const types = Object.keys(ELBOW_TYPES).filter((type) => ELBOW_TYPES[type].hasSegments);
    fc.assert(
      fc.property(
        fc.constantFrom(...types),
        between(1, 8),
        between(20, 70),
        size,
        (type, gap, angle, [w, h]) => {
          const shape = {
            type,
            style: 'segmented',
            segment: { bar_width: 120, bar_height: 40, diagonal_angle: angle },
            segments: { gap },
            frame: { bar_width: 60, segments: { gap } },
          };
          const [first, second] = polygons(shape, w, h).map(loopsOf);
          const middles = edgesOf(second[0])
            .map(([a, b]): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2])
            .filter(([x, y]) => x > 0 && x < w && y > 0 && y < h);
          expect(middles.length).toBeGreaterThan(0);
          for (const middle of middles) expect(distanceTo(first[1], middle)).toBeCloseTo(gap, 1);
        },
      ),
      RUNS,
    );
  });

  it('keeps a frame inside its card, however large its curves', () => {
    fc.assert(
      fc.property(between(0, 500), between(30, 300), between(30, 300), (curve, w, h) => {
        const [polygon] = polygons(
          { type: 'frame', frame: { bar_width: 8, outer_curve: curve } },
          w,
          h,
        );
        for (const [x, y] of polygon) expect(Math.min(x, y, w - x, h - y)).toBeGreaterThan(-0.01);
        expect([holds(polygon, [w / 2, 4]), holds(polygon, [w / 2, h / 2])]).toEqual([true, false]);
      }),
      { ...RUNS, numRuns: 8 },
    );
  });

  it('slants a bar by its angle, and by no more than half its length', () => {
    const topLeft = (angle, w) =>
      polygons({ type: 'bar-parallelogram', segment: { diagonal_angle: angle } }, w, 40)[0][0][0];
    expect([topLeft(45, 300), topLeft(90, 300), topLeft(0, 300)]).toEqual([40, 0, 150]);
  });
});

describe("an elbow's config", () => {
  const prepare = (elbow) =>
    prepareConfig(elbowDefinition, { type: 'custom:lcards-elbow', elbow }, undefined, false);

  it('takes helper ids and CSS lengths, and passes over other text', () => {
    const prepared = prepare({
      segment: {
        bar_width: 'input_number.lcars_vertical',
        bar_height: 'clamp(8px, 2vw, 30px)',
        outer_curve: 'wide',
      },
    });
    expect(prepared.config.elbow).toEqual({
      segment: { bar_width: 'theme', bar_height: 'clamp(8px, 2vw, 30px)' },
    });
    expect(warningsOf(elbowDefinition.schema, prepared)).toHaveLength(1);
  });

  it.each([{ entity_id: 'no id' }, { tap_action: { action: 'togle' } }])(
    'is refused for a segment with %j',
    (inner_segment) =>
      expect(() => prepare({ segments: { inner_segment } })).toThrow(/inner_segment/),
  );
});

it.each(Object.keys(ELBOW_TYPES))(
  "a %s with no sizes has our bars under the original's defaults",
  (type) => {
    for (const style of ['simple', 'segmented']) {
      const barsWith = (defaults) => bands({ type, style, defaults }).map(({ bars }) => bars);
      expect(barsWith('original')).toEqual(barsWith('standard'));
    }
  },
);
