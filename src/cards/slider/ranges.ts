import { html, nothing } from 'lit';
import { merge } from '../../config/merge.js';
import { cssLength, styleText, type Declarations } from '../../theme/css.js';
import { bandsOf, markersOf, paint, percent, pixelsOr, type Placed, type Scene } from './scene.js';
import type { Indicator } from './style-fields.js';

const ACROSS = { start: '0%', center: '50%', end: '100%' };
const MARKER_SIZE = 12;
const CAPTION_GAP = 3;

/** A line, a dot or a triangle at a fraction of the track. With `across`, its middle lies there. */
export function renderIndicator(
  scene: Scene,
  indicator: Indicator,
  at: number,
  across?: string,
): unknown {
  const { type = 'line', size = {}, color, rotation, offset, border } = indicator;
  // A centred dot keeps its width and height on an upright track, where the other shapes turn.
  const isUnturned = scene.isVertical && type === 'round' && !!across;
  const [thick, long] = isUnturned ? [size.height, size.width] : [size.width, size.height];
  const hasEdge = border && border.enabled !== false;
  const style = styleText({
    'inset-inline-start': percent(at),
    'inset-block-start': across,
    '--thick': cssLength(thick),
    '--long': cssLength(long),
    '--paint': paint(scene, color),
    '--rim': hasEdge && cssLength(border.width ?? 1),
    '--rim-color': hasEdge && (paint(scene, border.color) ?? '#000'),
    transform:
      !!(rotation ?? offset) &&
      `translate(${offset?.x ?? 0}px,${offset?.y ?? 0}px) rotate(${rotation ?? 0}deg)`,
  });
  const triangle = () =>
    html`<svg viewBox="0 0 2 2" preserveAspectRatio="none"><polygon
      points=${scene.isVertical ? '0,0 0,2 2,1' : '0,0 2,0 1,2'}
    /></svg>`;
  return html`<i class="needle ${type} ${across ? 'centered' : ''}" style=${style}>${
    type === 'triangle' ? triangle() : nothing
  }</i>`;
}

export const renderBands = (scene: Scene, usualOpacity: number, more?: Declarations): unknown[] =>
  bandsOf(scene.style.ranges, scene).map(({ from, to, color, opacity = usualOpacity }) => {
    const style = styleText({
      'inset-inline': `${percent(from)} ${percent(1 - to)}`,
      background: paint(scene, color) ?? scene.tone,
      opacity,
      ...more,
    });
    return html`<b class="band" style=${style}></b>`;
  });

const markerLook = (scene: Scene, { color, indicator }: Placed): Indicator =>
  merge(
    { type: 'triangle', ...scene.style.gauge?.marker_indicator, ...(color && { color }) },
    indicator ?? {},
  );

export const renderMarkers = (scene: Scene): unknown[] =>
  markersOf(scene.style.ranges, scene).map((marker) => {
    const look = markerLook(scene, marker);
    const { align = 'start', offset, size } = look;
    // Unless it is moved, a marker at an edge lies inside the track.
    const inward = offset ? 0 : { start: 0.5, center: 0, end: -0.5 }[align];
    const across = `calc(${ACROSS[align]} + ${inward * pixelsOr(size?.height, MARKER_SIZE)}px)`;
    return look.enabled === false ? nothing : renderIndicator(scene, look, marker.to, across);
  });

/** Where a caption is tied to the track, and which way it runs from there. */
interface Caption {
  label: NonNullable<Placed['label']>;
  at: number;
  justify: string;
  /** Pixels along the track, from `at` to the caption. */
  shift: number;
}

/** The part of the track that a marker covers, where the marker is a pill. */
type MarkedPart = (at: number) => [from: number, to: number];

/** A band's caption is in its middle. A marker's stands beside it, on the side with more room. */
export function captionsOf(scene: Scene, markedPart?: MarkedPart): Caption[] {
  const { ranges } = scene.style;
  const ofBands = bandsOf(ranges, scene).map(({ from, to, label = {} }) => {
    const at = (from + to) / 2;
    return { label, at, justify: labelAlignment(at), shift: 0 };
  });
  const ofMarkers = markersOf(ranges, scene).map((marker) => {
    const { to, label = {} } = marker;
    const [start, end] = markedPart?.(to) ?? [to, to];
    const width = markedPart ? 0 : pixelsOr(markerLook(scene, marker).size?.width, MARKER_SIZE);
    const shift = width / 2 + CAPTION_GAP;
    return to > 0.5
      ? { label, at: start, justify: 'flex-end', shift: -shift }
      : { label, at: end, justify: 'flex-start', shift };
  });
  return [...ofBands, ...ofMarkers].filter(({ label }) => label.text);
}

export const renderCaptions = (scene: Scene, markedPart?: MarkedPart): unknown[] =>
  captionsOf(scene, markedPart).map(({ label, at, justify, shift }) => {
    const style = styleText({
      'inset-inline-start': `calc(${percent(at)} + ${shift}px)`,
      'justify-content': justify,
      color: paint(scene, label.color),
      'font-size': cssLength(label.font_size),
      transform: label.offset && `translate(${label.offset.x ?? 0}px,${label.offset.y ?? 0}px)`,
    });
    return html`<div class="caption" style=${style}><span>${label.text}</span></div>`;
  });

/** A label at either end of the scale turns inward, so that it stays on the card. */
export function labelAlignment(fraction: number): string {
  if (fraction < 0.03) return 'flex-start';
  return fraction > 0.97 ? 'flex-end' : 'center';
}
