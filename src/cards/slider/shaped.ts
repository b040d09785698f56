import { html } from 'lit';
import { mapValues } from '../../core/objects.js';
import { cssLength, cssSides, styleText, type Declarations } from '../../theme/css.js';
import { isPinned } from '../shared/shape/text-layer.js';
import type { Text } from '../shared/shape/texts.js';
import { renderBands, renderCaptions, renderMarkers } from './ranges.js';
import { paint, percent, renderLayer, type Drawing, type Scene } from './scene.js';
import { sideZones, type Insets } from './straight.js';
import type { ShapedOptions } from './style-fields.js';
import { isName } from './texts.js';

const DIAMOND = 'polygon(50% 0,100% 50%,50% 100%,0 50%)';
const LEVEL_HEXAGON = 'polygon(15% 0,85% 0,100% 50%,85% 100%,15% 100%,0 50%)';
const UPRIGHT_HEXAGON = 'polygon(50% 0,100% 15%,100% 85%,50% 100%,0 85%,0 15%)';

/** The CSS that cuts a box to the shape. One that lacks its points or its path is a rectangle. */
export function outlineOf(shaped: ShapedOptions, isVertical: boolean): Declarations {
  const { type = 'lozenge', radius, polygon, path } = shaped;
  const points = polygon?.points?.filter((point) => point.length === 2) ?? [];
  const corners = points.map((point) => point.map(percent).join(' ')).join();
  const steps = path?.d?.replace(/\s+/g, ' ') ?? '';
  const outlines = {
    rect: {},
    lozenge: { 'border-radius': cssLength(radius ?? 9999) },
    rounded: { 'border-radius': cssLength(radius ?? 8) },
    diamond: { 'clip-path': DIAMOND },
    hexagon: { 'clip-path': isVertical ? UPRIGHT_HEXAGON : LEVEL_HEXAGON },
    polygon: { 'clip-path': points.length > 2 && `polygon(${corners})` },
    path: { 'clip-path': /^[\w .,+-]+$/.test(steps) && `path("${steps}")` },
  };
  return outlines[type];
}

function textBands({ text_bands: bands }: ShapedOptions, isVertical: boolean): Insets {
  const size = (side: keyof Insets): number => bands?.[side]?.size ?? (isVertical ? 36 : 60);
  return isVertical
    ? { top: size('top'), bottom: size('bottom'), left: 0, right: 0 }
    : { top: 0, bottom: 0, left: size('left'), right: size('right') };
}

/** A text with no place of its own goes into the band at one end. */
function inBand(text: Text, bands: Insets, isVertical: boolean): Text {
  if (text.position ?? text.zone ?? isPinned(text)) return text;
  const ends = isVertical ? (['bottom', 'top'] as const) : (['left', 'right'] as const);
  const side = ends[isName(text) ? 0 : 1];
  const position = side === 'left' || side === 'right' ? (`center-${side}` as const) : 'center';
  return { ...text, position, zone: bands[side] ? side : 'track' };
}

export function drawShaped(scene: Scene): Drawing {
  const { style, isVertical, from, to } = scene;
  const { shaped = {}, track, gauge } = style;
  const bands = textBands(shaped, isVertical);
  const color = paint(scene, shaped.fill?.color ?? gauge?.fill?.color) ?? scene.tone;
  const empty = paint(scene, shaped.track?.background ?? track?.background);
  const fill = { 'inset-inline': `${percent(from)} ${percent(1 - to)}`, background: color };
  const layers = [
    html`<b class="band" style=${styleText({ background: empty ?? color, opacity: empty ? 1 : 0.25 })}></b>`,
    renderBands(scene, 1),
    html`<b class="bar" style=${styleText(fill)}></b>`,
  ];
  // A path that counts from the card's corner cuts a box as large as the card.
  const reach = shaped.type === 'path' && !shaped.path?.translate ? bands : undefined;
  const outline = styleText({
    ...outlineOf(shaped, isVertical),
    inset: reach && cssSides(mapValues(reach, (size) => -size)),
  });
  return {
    track: [
      html`<div class="outline" style=${outline}>${renderLayer(layers, { inset: cssSides(reach) })}</div>`,
      renderLayer([renderMarkers(scene), renderCaptions(scene)]),
    ],
    trackStyle: {
      margin: cssSides(bands),
      [isVertical ? 'max-width' : 'height']: cssLength(track?.height),
      'align-self': !isVertical && track?.height !== undefined && 'center',
    },
    texts: scene.texts.map((text) => inBand(text, bands, isVertical)),
    zones: {
      ...sideZones(bands, (side) => ({ padding: { right: side === 'left' ? 6 : 0 } })),
      track: bands,
    },
    defaultZone: 'body',
    minHeight: isVertical ? 200 : 56,
  };
}
