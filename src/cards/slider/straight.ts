// The default component: a straight track, with blocks beside it.
import { html } from 'lit';
import { partOf, SIDES } from '../../config/shared-fields.js';
import { inkOn } from '../../theme/color.js';
import { cssLength, cssSides, styleText } from '../../theme/css.js';
import { fillStyle } from '../shared/shape/surface.js';
import { rowOf } from '../shared/shape/text-layer.js';
import type { Zone, Zones } from '../shared/shape/zones.js';
import { renderGauge } from './gauge.js';
import { renderPills } from './pills.js';
import { paint, type Drawing, type Scene } from './scene.js';
import type { SliderStyle } from './style-fields.js';
import { placedInBlock, placedOnTrack, withDefaultPosition } from './texts.js';

type Side = (typeof SIDES)[number];
export type Insets = Record<Side, number>;

const TEXT_ROW = 22;
/** The thinnest block that the name and the value go into by themselves, in the order of choice. */
const ROOM_FOR_TEXT: Insets = { left: 40, right: 40, top: 20, bottom: 20 };

const eachSide = <T>(get: (side: Side) => T): Record<Side, T> =>
  Object.fromEntries(SIDES.map((side) => [side, get(side)])) as Record<Side, T>;

/** The thickness of the block on each side, which is 0 where there is none. */
export const blockSizes = ({ border }: SliderStyle): Insets =>
  eachSide((side) => {
    const { enabled, size, width } = border?.[side] ?? {};
    return enabled === false ? 0 : (size ?? width ?? 0);
  });

/** A strip along each side that has a size. */
export function sideZones(sizes: Insets, more?: (side: Side) => Zone): Zones {
  const strip = (side: Side): Zone =>
    side === 'left' || side === 'right'
      ? { [side]: 0, width: sizes[side] }
      : { [side]: 0, height: sizes[side] };
  return Object.fromEntries(
    SIDES.filter((side) => sizes[side]).map((side) => [side, { ...strip(side), ...more?.(side) }]),
  );
}

const blockColor = (scene: Scene, side: Side): string =>
  paint(scene, scene.style.border?.[side]?.color) ?? scene.tone;

function renderBlocks(scene: Scene, sizes: Insets): unknown[] {
  const { border } = scene.style;
  const fill = (side: Side) => fillStyle(blockColor(scene, side), border?.[side]?.color);
  const blocks = (['left', 'top', 'right', 'bottom'] as const)
    .filter((side) => sizes[side])
    .map((side) => {
      const size = side === 'left' || side === 'right' ? 'width' : 'height';
      const style = styleText({ ...fill(side), [size]: cssLength(sizes[side]) });
      return html`<div class="block" data-side=${side} style=${style}></div>`;
    });
  const radius = border?.inner_radius;
  const curves = (['left', 'right'] as const).flatMap((x) =>
    (['top', 'bottom'] as const).flatMap((y) => {
      if (!radius || !sizes[x] || !sizes[y]) return [];
      const style = styleText({
        ...fill(x),
        [x]: cssLength(sizes[x]),
        [y]: cssLength(sizes[y]),
        '--radius': cssLength(radius),
        '--center': `${x === 'left' ? 'right' : 'left'} ${y === 'top' ? 'bottom' : 'top'}`,
      });
      return html`<div class="block curve" style=${style}></div>`;
    }),
  );
  return [blocks, curves];
}

export function drawStraight(scene: Scene): Drawing {
  const { style, isVertical } = scene;
  const { height, margin, background, under_text: isUnderText } = style.track ?? {};
  const sizes = blockSizes(style);
  const hasBlocks = SIDES.some((side) => sizes[side]);
  const block = (Object.keys(ROOM_FOR_TEXT) as Side[]).find(
    (side) => sizes[side] >= (isUnderText ? 1 : ROOM_FOR_TEXT[side]),
  );
  const defaultZone = block ?? (isUnderText ? 'track' : 'body');
  const texts = scene.texts.map((text) => {
    const zone = text.zone ?? defaultZone;
    if (zone === 'body') return withDefaultPosition(text, isVertical);
    return isUnderText ? placedOnTrack(text) : placedInBlock(text, zone);
  });
  const hasRow = (side: Side): boolean =>
    texts.some((text) => (text.zone ?? defaultZone) === 'body' && rowOf(text.position) === side);
  const rows = eachSide((side) => (hasRow(side) ? TEXT_ROW : 0));
  // A margin takes the place of the rows, unless it is there to part the track from its blocks.
  const insets = eachSide((side) => {
    const given = margin === undefined ? undefined : (partOf(margin, side) ?? 0);
    const own = given ?? (sizes[side] ? 4 : 0);
    const fixed = sizes[side] + (given === undefined || hasBlocks ? rows[side] : 0);
    if (typeof own === 'number') return own + fixed;
    return fixed ? `calc(${own} + ${fixed}px)` : own;
  });
  const padding = { top: 4, bottom: 4, left: 8, right: 8 };
  const zones = sideZones(sizes, (side) => ({
    padding: side === 'left' || side === 'right' ? padding : { left: 8, right: 8 },
    text: { color: inkOn(blockColor(scene, side)) },
  }));
  const around = sizes.top + sizes.bottom + rows.top + rows.bottom;
  const thickness = parseFloat(String(height)) || (hasBlocks ? 30 : 0);
  return {
    track: scene.trackType === 'gauge' ? renderGauge(scene) : renderPills(scene),
    trackStyle: {
      margin: typeof margin === 'string' && !hasBlocks ? margin : cssSides(insets),
      [isVertical ? 'max-width' : 'height']: cssLength(height),
      'align-self': !isVertical && height !== undefined && 'center',
      background: paint(scene, background),
    },
    frame: hasBlocks ? renderBlocks(scene, sizes) : undefined,
    texts,
    zones: { ...zones, track: { ...insets, padding } },
    defaultZone,
    textInset: hasBlocks ? cssSides(sizes) : undefined,
    minHeight: isVertical ? 200 : Math.max(56, thickness + around),
    isClipped: hasBlocks || isUnderText,
  };
}
