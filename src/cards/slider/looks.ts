import { html, nothing } from 'lit';
import { clamp } from '../../core/objects.js';
import { resolveColor, type Subject } from '../../theme/color.js';
import { cssLength, styleText } from '../../theme/css.js';
import { fractionOf, type Range } from '../../core/range.js';
import type { SliderStyle } from './schema.js';

/** What a look needs to know to draw itself. */
export interface Reading extends Pick<Range, 'min' | 'max'> {
  /** How full it is, from 0 to 1. */
  fraction: number;
  tone: string;
  subject: Subject;
  format(value: number): string;
}

const MAX_TICKS = 200;

export function renderPills(
  { track = {} }: SliderStyle,
  { fraction, tone, subject }: Reading,
): unknown {
  const { count: written = 15, gap, shape, gradient, unfilled } = track.segments ?? {};
  const count = track.type === 'shaped' ? 1 : Math.round(written);
  const start = resolveColor(gradient?.start, subject) ?? tone;
  const end = resolveColor(gradient?.end, subject) ?? start;
  const style = styleText({
    gap: cssLength(gap),
    '--radius': cssLength(shape?.radius),
    '--unfilled': unfilled?.opacity,
  });
  const pills = Array.from({ length: count }, (_, at) => {
    const color =
      start === end ? start : resolveColor(`mix(${start}, ${end}, ${at / (count - 1 || 1)})`);
    // The last lit pill is lit in part, so that every step shows.
    return html`<i style=${styleText({ '--pill': color, '--lit': `${clamp(fraction * count - at, 0, 1) * 100}%` })}></i>`;
  });
  return html`<div class="pills" style=${style}>${pills}</div>`;
}

/** 1, 2 or 5 times a power of ten, so that about five fit the span. */
export function roundInterval(span: number): number {
  const power = 10 ** Math.floor(Math.log10(span / 5));
  return power * ([1, 2, 5].find((factor) => span / (power * factor) <= 7) ?? 10);
}

export function ticksOf({ min, max }: Pick<Range, 'min' | 'max'>, interval: number): number[] {
  const first = Math.ceil(min / interval - 1e-9);
  const count = Math.floor(max / interval + 1e-9) - first + 1;
  if (!(count <= MAX_TICKS)) return [];
  return Array.from({ length: count }, (_, at) => Number(((first + at) * interval).toFixed(6)));
}

export function renderGauge({ gauge = {} }: SliderStyle, reading: Reading): unknown {
  const { fraction, tone, subject } = reading;
  const { progress_bar: bar, scale: { tick_marks: marks, labels } = {}, indicator } = gauge;
  const major = marks?.major?.interval ?? roundInterval(reading.max - reading.min);
  const majors = ticksOf(reading, major);
  const place = (at: number): string => `inset-inline-start:${at * 100}%;`;
  const size = (
    width?: number | string,
    height?: number | string,
    color?: Parameters<typeof resolveColor>[0],
  ): string =>
    styleText({
      '--thick': cssLength(width),
      'block-size': cssLength(height),
      '--paint': resolveColor(color, subject),
    });
  const tick =
    (kind: 'major' | 'minor') =>
    (value: number): unknown => {
      const { width, height, color } = marks?.[kind] ?? {};
      return html`<i class=${kind} style=${place(fractionOf(value, reading)) + size(width, height, color)}></i>`;
    };
  const labelStyle = styleText({
    color: resolveColor(labels?.color, subject),
    'font-size': cssLength(labels?.font_size),
  });
  const label = (value: number): unknown => {
    const at = fractionOf(value, reading);
    const align = at < 0.03 ? 'flex-start' : at > 0.97 ? 'flex-end' : 'center';
    return html`<div class="number" style="${place(at)}justify-content:${align};${labelStyle}"><span>${reading.format(value)}</span></div>`;
  };
  return html`<div class="gauge" style=${styleText({ '--tone': tone })}>
    <i class="bar ${bar?.layer ?? ''}" style=${size(`${fraction * 100}%`, bar?.height, bar?.color)}></i>
    ${ticksOf(reading, marks?.minor?.interval ?? major / 5)
      .filter((value) => !majors.includes(value))
      .map(tick('minor'))}
    ${majors.map(tick('major'))} ${labels?.enabled === false ? nothing : majors.map(label)}
    <i class="needle ${indicator?.type ?? ''}" style=${place(fraction) + size(indicator?.size?.width, indicator?.size?.height, indicator?.color)}></i>
  </div>`;
}
