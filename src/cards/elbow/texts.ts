import { html } from 'lit';
import { clamp, own } from '../../core/objects.js';
import { inkOn, type Subject } from '../../theme/color.js';
import type { Position } from '../shared/shape/text-fields.js';
import { columnOf, isPinned, renderTexts, rowOf } from '../shared/shape/text-layer.js';
import type { Text } from '../shared/shape/texts.js';
import { renderZones, type Zone } from '../shared/shape/zones.js';
import { innerEdges } from './geometry.js';
import { pixelsOr, type Length } from './lengths.js';
import type { ElbowConfig } from './schema.js';
import type { Segment } from './segments.js';
import { isLevel, typeOf, type Side } from './types.js';

/** A zone, and the bar that it lies on. */
interface Area {
  zone: Zone;
  on?: { segment: Segment; side: Side };
}

/** The largest font whose capitals stay on a bar, as a share of the bar's height. */
const LARGEST_ON_BAR = 1.15;
const LINE_HEIGHT = 1.25;
const BODY_PADDING = 4;
const USUAL_FONT_SIZE = 16;
const ORIGINAL_PLACES: Record<string, Position> = { name: 'top-left', state: 'bottom-right' };

const sizeOnBar = (bar: Length | undefined): number => clamp(pixelsOr(bar, 20) * 0.75, 10, 24);

/** The straight part of one bar, between the bars that it meets. */
function barArea(segment: Segment, side: Side): Area {
  const { top, right, bottom, left } = innerEdges(segment);
  const thickness = segment.bars[side];
  const along: Zone = isLevel(side)
    ? { left, right, height: thickness, padding: '0 8px' }
    : { top, bottom, width: thickness, padding: '2px 6px' };
  return { zone: { ...along, [side]: segment.offset[side] ?? 0 }, on: { segment, side } };
}

function areasOf({ elbow }: ElbowConfig, segments: Segment[]): Record<string, Area> {
  const areas: Record<string, Area> = {};
  segments.forEach((segment, at) => {
    for (const side of Object.keys(segment.bars) as Side[]) {
      const area = barArea(segment, side);
      const bar = elbow.type === 'frame' ? side : isLevel(side) ? 'horizontal_bar' : 'vertical_bar';
      if (segments.length > 1) areas[`${at ? 'inner' : 'outer'}_${bar}`] = area;
      areas[bar] ??= area;
      if (!isLevel(side)) areas[`${side}_bar`] ??= area;
    }
  });
  const body = innerEdges(segments[segments.length - 1] as Segment);
  return { ...areas, body: { zone: { ...body, padding: `${BODY_PADDING}px 8px` } } };
}

/** Gives a text that names no zone its place. One that still has none lies on the card as a whole. */
function placed(text: Text, { elbow, symbiont }: ElbowConfig, { bars }: Segment): Text {
  const { sides, slants } = typeOf(elbow.type);
  if (slants) return { ...text, zone: text.zone === 'body' ? undefined : text.zone };
  if (text.zone) return text;
  const row = 'top' in bars ? 'top' : 'bottom';
  // The open area belongs to an inner card.
  const avoidsBody =
    !!symbiont?.card &&
    symbiont.enabled !== false &&
    !text.position &&
    !isPinned(text) &&
    row in bars;
  if (elbow.defaults === 'original' && !avoidsBody)
    return isPinned(text)
      ? { anchor: text.x === undefined ? undefined : 'start', ...text }
      : { position: own(ORIGINAL_PLACES, text.id), ...text, zone: 'body' };
  const farEnd = sides.includes('left') || !sides.includes('right') ? 'right' : 'left';
  const position = text.position ?? (`${row}-${farEnd}` as const);
  if (isPinned(text)) return { ...text, position };
  const fontSize = pixelsOr(text.font_size, sizeOnBar(bars[row]));
  const fitsBar =
    !!text.font_size_percent || fontSize <= pixelsOr(bars[row] ?? 0, Infinity) * LARGEST_ON_BAR;
  if (elbow.type === 'frame')
    return avoidsBody || (!text.position && fitsBar)
      ? { ...text, position: 'center-right', zone: row }
      : { ...text, position, zone: 'body' };
  if (avoidsBody && !fitsBar)
    return { ...text, position: `center-${farEnd}`, zone: 'horizontal_bar' };
  return { ...text, position, zone: rowOf(position) === row && !fitsBar ? 'body' : undefined };
}

/** The bar under a text that lies on the card as a whole. */
function barUnder(text: Text, segment: Segment): Area['on'] {
  const sides = isPinned(text) ? [] : [rowOf(text.position), columnOf(text.position)];
  const side = sides.find((each) => each in segment.bars) as Side | undefined;
  return side && { segment, side };
}

/** A text is readable on its bar, and a level bar sets its size. */
function onBar(text: Text, { segment, side }: NonNullable<Area['on']>): Text {
  const isSized = isLevel(side) && !text.font_size_percent;
  return {
    font_size: isSized ? sizeOnBar(segment.bars[side]) : undefined,
    color: text.background ? undefined : inkOn(segment.fill),
    ...text,
  };
}

/** The layers of text, and the height that the largest text in the open area needs there. */
export function elbowTexts(
  config: ElbowConfig,
  segments: Segment[],
  given: Text[],
  subject: Subject,
): { layers: unknown; bodyHeight: number } {
  const first = segments[0] as Segment;
  const areas = areasOf(config, segments);
  const texts = given.map((each) => {
    const text = placed(each, config, first);
    if (typeOf(config.elbow.type).slants) return { color: inkOn(first.fill), ...text };
    const bar = text.zone ? own(areas, text.zone)?.on : barUnder(text, first);
    return bar ? onBar(text, bar) : text;
  });
  const inZone = (name?: string): Text[] =>
    texts.filter(({ zone }) => (zone || undefined) === name);
  const zones = Object.entries(areas).map(([name, { zone }]) => {
    // A text's own padding counts from the zone's very edge.
    const isPadded = inZone(name).every(({ padding }) => padding !== undefined);
    return [name, isPadded ? { ...zone, padding: 0 } : zone] as const;
  });
  const zoned = texts.filter(({ zone }) => zone);
  const { layers } = renderZones(config, zoned, subject, Object.fromEntries(zones));
  const lines = inZone('body').map(
    ({ font_size }) => pixelsOr(font_size, USUAL_FONT_SIZE) * LINE_HEIGHT + 2 * BODY_PADDING,
  );
  return {
    layers: [html`<div class="texts">${renderTexts(inZone(), subject)}</div>`, layers],
    bodyHeight: Math.max(0, ...lines),
  };
}
