import { html } from 'lit';
import { clamp } from '../../core/objects.js';
import { resolveColor } from '../../theme/color.js';
import { cssLength, styleText } from '../../theme/css.js';
import { renderBands, renderCaptions, renderMarkers } from './ranges.js';
import { pillCount } from './scale.js';
import { bandsOf, markersOf, paint, pixelsOr, renderLayer, type Scene } from './scene.js';

const USUAL_COUNT = 15;

/** One variable of a theme that is not on would spoil the mix, and with it every pill. */
const orGray = (color: string | undefined): string | undefined =>
  color?.replace(/^var\((--(?!lcards-)[\w-]+)\)$/, 'var($1, var(--lcards-gray-dark))');

function countOf(scene: Scene): number {
  const { size, count = size ? 'auto' : USUAL_COUNT, gap } = scene.style.track?.segments ?? {};
  if (count !== 'auto') return Math.round(count);
  const side = scene.isVertical ? 'height' : 'width';
  const length = scene.trackSize()?.[side];
  return length ? pillCount(length, size?.[side] ?? 12, pixelsOr(gap, 4)) : USUAL_COUNT;
}

export function renderPills(scene: Scene): unknown {
  const { from, to, style } = scene;
  const { enabled, gap, shape, gradient, filled, unfilled, appearance } =
    style.track?.segments ?? {};
  const isOneBar = scene.trackType === 'shaped' || enabled === false;
  const count = isOneBar ? 1 : countOf(scene);
  const start = orGray(paint(scene, gradient?.start)) ?? scene.tone;
  const end = orGray(paint(scene, gradient?.end)) ?? start;
  const [bands, markers] = isOneBar
    ? [[], []]
    : [bandsOf(style.ranges, scene), markersOf(style.ranges, scene)];
  const pillAt = (fraction: number): number => Math.round(fraction * (count - 1));
  const pills = Array.from({ length: count }, (_, at) => {
    const place = at / (count - 1 || 1);
    const marker = markers.find((each) => pillAt(each.to) === at);
    if (marker) {
      const { stroke = true, stroke_width: width = 2 } = marker.pill_style ?? {};
      const color = paint(scene, marker.color ?? marker.indicator?.color) ?? 'currentColor';
      const look = { background: color, 'box-shadow': stroke && `0 0 0 ${width / 2}px ${color}` };
      return html`<i class="marked" style=${styleText(look)}></i>`;
    }
    const band = bands.find((each) => place >= each.from && place <= each.to);
    const color =
      paint(scene, band?.color) ??
      (start === end ? start : resolveColor(`mix(${start}, ${end}, ${place})`));
    // The last lit pill is lit in part, so that every step shows.
    const share = (fraction: number): string => `${clamp(fraction * count - at, 0, 1) * 100}%`;
    const pill = { '--pill': color, '--lit': share(to), '--unlit': from > 0 && share(from) };
    return html`<i style=${styleText(pill)}></i>`;
  });
  const look = styleText({
    gap: cssLength(gap),
    '--radius': cssLength(shape?.radius),
    '--filled': appearance?.filled?.opacity ?? filled?.opacity,
    '--unfilled': appearance?.unfilled?.opacity ?? unfilled?.opacity,
  });
  const row = html`<div class="pills" style=${look}>${pills}</div>`;
  if (!style.ranges?.length) return row;
  const marks = isOneBar
    ? [renderBands(scene, 0.3), renderMarkers(scene), renderCaptions(scene)]
    : renderCaptions(scene, (at) => [pillAt(at) / count, (pillAt(at) + 1) / count]);
  return [row, renderLayer(marks)];
}
