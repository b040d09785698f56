// What stands on and around a ring: its scale, its markers and their captions.
import { nothing, svg } from 'lit';
import { fractionOf } from '../../core/range.js';
import { styleText, type Declarations } from '../../theme/css.js';
import { LETTER_WIDTH, scaleLabel } from './gauge.js';
import { angleAt, pointAt, type Ring } from './ring-geometry.js';
import { majorAndMinor } from './scale.js';
import { bandsOf, markersOf, paint, pixelsOr, type Placed, type Scene } from './scene.js';

interface Marks {
  /** The pixels that they need outside the ring. */
  reach: number;
  render(ring: Ring): unknown;
}

const TICKS = { major: { height: 8, width: 2 }, minor: { height: 4, width: 1 } };
const TRIANGLE = { width: 12, height: 10 };

/** A fraction of the scale as a fraction of the arc, and the other way round. */
export const along = ({ style }: Scene, fraction: number): number =>
  style.track?.invert_fill ? 1 - fraction : fraction;

/** Moves a shape to its place on the ring, with its top facing outward. */
export const placed = (ring: Ring, at: number, distance: number): string =>
  `translate(${ring.x} ${ring.y}) rotate(${angleAt(ring, at)}) translate(0 ${-distance})`;

const textWidth = (words: string, size: number): number => words.length * size * LETTER_WIDTH;

/** Upright words whose nearest edge is `gap` outside the ring. */
function renderWords(
  ring: Ring,
  at: number,
  gap: number,
  words: string,
  size: number,
  look: Declarations,
): unknown {
  const angle = angleAt(ring, at);
  const edge = pointAt(ring, angle, ring.radius + gap);
  const outward = pointAt({ x: 0, y: 0 }, angle, 0.5);
  return svg`<text
    x=${edge.x + outward.x * textWidth(words, size)}
    y=${edge.y + outward.y * size}
    style=${styleText({ ...look, 'font-size': `${size}px` })}
  >${words}</text>`;
}

function scaleMarks(scene: Scene): Marks {
  const { tick_marks: marks, labels } = scene.style.ring?.scale ?? {};
  const intervals = { major: marks?.major?.interval, minor: marks?.minor?.interval };
  const values = majorAndMinor(scene, intervals, true);
  const kinds = (['minor', 'major'] as const).filter(
    (kind) => marks?.[kind] && marks[kind].enabled !== false,
  );
  const lengthOf = (kind: keyof typeof TICKS) =>
    pixelsOr(marks?.[kind]?.height, TICKS[kind].height);
  const tickReach = Math.max(0, ...kinds.map((kind) => lengthOf(kind) + 2));
  const numbers = labels?.enabled ? values.major : [];
  const label = scaleLabel(scene, labels, true);
  const size = pixelsOr(labels?.font_size, 12);
  const gap = tickReach + (labels?.padding ?? 3);
  const at = (value: number): number => along(scene, fractionOf(value, scene));
  const widths = numbers.map((value) => gap + Math.max(size, textWidth(label(value), size)));
  return {
    reach: Math.max(tickReach, ...widths),
    render(ring) {
      // The end of a full circle is its start.
      const isApart = (value: number): boolean => ring.sweep < 360 || value < scene.max;
      const ticks = kinds.map((kind) => {
        const look = styleText({
          stroke: paint(scene, marks?.[kind]?.color),
          'stroke-width': pixelsOr(marks?.[kind]?.width, TICKS[kind].width),
        });
        const tick = (value: number) =>
          svg`<line y2=${-lengthOf(kind)} transform=${placed(ring, at(value), ring.radius + 2)} />`;
        return svg`<g class="ticks ${kind}" style=${look}>${values[kind].filter(isApart).map(tick)}</g>`;
      });
      const look = { fill: paint(scene, labels?.color) };
      const words = (value: number) => renderWords(ring, at(value), gap, label(value), size, look);
      return [ticks, numbers.filter(isApart).map(words)];
    },
  };
}

function markerMarks(scene: Scene, { to, color, indicator = {} }: Placed): Marks {
  const { type = 'line', size, offset, border, enabled } = indicator;
  const { align = type === 'triangle' ? 'end' : 'center' } = indicator;
  const outward = offset?.y ?? 0;
  const isOutside = type === 'triangle' && align === 'end';
  const look = styleText({
    fill: paint(scene, indicator.color ?? color ?? scene.style.gauge?.marker_indicator?.color),
    stroke: border?.enabled && (paint(scene, border.color) ?? '#000'),
    'stroke-width': border?.width,
  });
  return {
    reach: outward + (isOutside ? pixelsOr(size?.height, TRIANGLE.height) : 3),
    render(ring) {
      if (enabled === false) return nothing;
      const { radius, thickness } = ring;
      const usual = {
        line: { width: Math.max(2, thickness / 5), height: thickness + 6 },
        round: { width: Math.max(6, thickness / 2), height: 0 },
        triangle: TRIANGLE,
      }[type];
      const half = pixelsOr(size?.width, usual.width) / 2;
      const height = pixelsOr(size?.height, usual.height);
      const base = align === 'start' ? height : -height;
      const shape = {
        line: svg`<rect x=${-half} y=${-height / 2} width=${2 * half} height=${height} />`,
        round: svg`<circle r=${half} />`,
        triangle: svg`<polygon points="0,0 ${-half},${base} ${half},${base}" />`,
      }[type];
      const depth = type === 'line' ? 0.5 : { start: 1, center: 0.5, end: 0 }[align];
      const place = placed(ring, along(scene, to), radius - depth * thickness + outward);
      return svg`<g class="marker" style=${look} transform=${place}>${shape}</g>`;
    },
  };
}

function captionMarks(scene: Scene, { from, to, label = {} }: Placed, gap: number): Marks {
  const { text = '', font_size: size = 12, color, offset } = label;
  const look = {
    fill: paint(scene, color),
    transform: `translate(${offset?.x ?? 0}px,${offset?.y ?? 0}px)`,
  };
  return {
    reach: gap + Math.max(size, textWidth(text, size)),
    render: (ring) => renderWords(ring, along(scene, (from + to) / 2), gap, text, size, look),
  };
}

export function ringMarks(scene: Scene): Marks {
  const { ranges } = scene.style;
  const reachOf = (all: Marks[]): number => Math.max(0, ...all.map(({ reach }) => reach));
  const markers = markersOf(ranges, scene);
  const inner = [scaleMarks(scene), ...markers.map((marker) => markerMarks(scene, marker))];
  const captions = [...bandsOf(ranges, scene), ...markers]
    .filter(({ label }) => label?.text)
    .map((range) => captionMarks(scene, range, reachOf(inner) + 2));
  const all = [...inner, ...captions];
  return { reach: reachOf(all), render: (ring) => all.map((marks) => marks.render(ring)) };
}
