import { html, nothing, svg } from 'lit';
import { own } from '../../core/objects.js';
import { styleText, type Declarations } from '../../theme/css.js';
import { classNames } from '../shared/class-names.js';
import type { Text } from '../shared/shape/texts.js';
import type { End } from '../shared/sliding/track.js';
import { LETTER_WIDTH } from './gauge.js';
import {
  angleAt,
  arcBetween,
  bandPath,
  fitRing,
  fractionAround,
  pointAt,
  textBoxes,
  type Box,
  type Ring,
} from './ring-geometry.js';
import { along, placed, ringMarks } from './ring-marks.js';
import { bandsOf, paint, type Drawing, type Placed, type Scene } from './scene.js';
import { isName } from './texts.js';

const USUAL_SIZE = { width: 200, height: 200 };
/** The least width of the band to a finger. */
const TOUCH_WIDTH = 44;

/** A text grows with its zone, as far as its words fit. */
function inRing(text: Text, boxes: Record<string, Box>): Text {
  const { zone = isName(text) ? 'label' : text.id === 'state' ? 'value' : 'sublabel' } = text;
  const box = zone === 'center' ? undefined : own(boxes, zone);
  if (!box || text.font_size_percent) return { ...text, zone };
  const fitting = box.width / (text.content.length * LETTER_WIDTH);
  const size = Math.min(box.height * (zone === 'value' ? 0.8 : 0.65), fitting);
  return { font_size: Math.max(10, Math.floor(size)), ...text, zone };
}

function renderArc(scene: Scene, ring: Ring, part: number[], name: string, look: Declarations) {
  const [from = 0, to = 0] = part.map((at) => along(scene, at)).sort((a, b) => a - b);
  return from < to
    ? svg`<path class=${name} d=${bandPath(ring, from, to)} style=${styleText(look)} />`
    : nothing;
}

/** A band is square where it ends on the track, and takes the track's round end where it reaches it. */
function renderBand(scene: Scene, ring: Ring, band: Placed, color: string): unknown {
  const half = ring.thickness / 2;
  const isRound = scene.style.ring?.cap !== 'flat' && ring.sweep < 360;
  const part = [band.from, band.to];
  const ends = part.map((at) => along(scene, at)).filter((at) => isRound && (at === 0 || at === 1));
  // A cap laps a little over the band, so that no seam shows.
  const cap = (at: number) => svg`<path
    class="range-cap"
    d=${`M${at ? -1 : 1} ${-half}H0A${half} ${half} 0 0 ${at} 0 ${half}H${at ? -1 : 1}Z`}
    transform=${placed(ring, at, ring.radius - half)}
    style=${styleText({ fill: color })}
  />`;
  const arc = renderArc(scene, ring, part, 'range', {
    stroke: color,
    'stroke-width': ring.thickness,
  });
  return svg`<g style=${styleText({ opacity: band.opacity })}>${arc}${ends.map(cap)}</g>`;
}

/** What takes the input for one end: its part of the band, and a handle at its value. */
function renderGrip(scene: Scene, ring: Ring, end: End): unknown {
  const middle = (scene.from + scene.to) / 2;
  const part = { only: [0, 1], lower: [0, middle], upper: [middle, 1] }[end];
  const angle = angleAt(ring, along(scene, end === 'lower' ? scene.from : scene.to));
  const { x, y } = pointAt(ring, angle, ring.radius - ring.thickness / 2);
  const reach = { 'stroke-width': Math.max(TOUCH_WIDTH, ring.thickness) };
  const place = styleText({
    left: `${x}px`,
    top: `${y}px`,
    transform: `rotate(${angle}deg)`,
    '--band': `${ring.thickness}px`,
  });
  return html`<svg>${renderArc(scene, ring, part, 'reach', reach)}</svg><div class="handle" style=${place}></div>`;
}

export function drawRing(scene: Scene): Drawing {
  const { ring: options = {}, ranges, track } = scene.style;
  const { start_angle: start = -135, end_angle: end = 135, thickness = '12%' } = options;
  const size = scene.trackSize() ?? USUAL_SIZE;
  const marks = ringMarks(scene);
  const ring = fitRing(size, arcBetween(start, end), thickness, options.padding ?? marks.reach + 4);
  const color = paint(scene, options.fill?.color) ?? scene.tone;
  const empty = paint(scene, options.track?.color ?? track?.background);
  const arc = (part: number[], name: string, stroke: string, opacity?: number): unknown =>
    renderArc(scene, ring, part, name, { stroke, opacity, 'stroke-width': ring.thickness });
  const boxes = textBoxes(ring);
  return {
    classes: classNames('ring', options.cap === 'flat' && 'flat', options.focus_ring && 'ringed'),
    track: html`<svg>${[
      arc([0, 1], 'arc', empty ?? color, empty ? 1 : 0.25),
      bandsOf(ranges, scene).map((band) =>
        renderBand(scene, ring, band, paint(scene, band.color) ?? color),
      ),
      arc([scene.from, scene.to], 'arc filled', color),
      marks.render(ring),
    ]}</svg>`,
    grip: (which) => renderGrip(scene, ring, which),
    texts: scene.texts.map((text) => inRing(text, boxes)),
    zones: boxes,
    defaultZone: 'center',
    minHeight: 200,
    fractionAt({ clientX, clientY }, element) {
      // The card may be drawn at a scale, as in a frame.
      const { left, top, width } = element.getBoundingClientRect();
      const zoom = width / size.width;
      return fractionAround(ring, (clientX - left) / zoom, (clientY - top) / zoom);
    },
  };
}
