import { html, nothing } from 'lit';
import { clamp } from '../../core/objects.js';
import { resolveColor, type Subject } from '../../theme/color.js';
import { cssLength, styleText } from '../../theme/css.js';
import { fractionOf, type Range } from '../../core/range.js';
import type { SliderStyle } from './schema.js';

/** The value and the scale that the pills or the gauge show. */
export interface Reading extends Pick<Range, 'min' | 'max'> {
  /** The filled part of the track, from 0 to 1. Only a band starts past 0. */
  from: number;
  to: number;
  tone: string;
  subject: Subject;
  format(value: number): string;
}

const MAX_TICKS = 200;

export function renderPills(
  { track = {} }: SliderStyle,
  { from, to, tone, subject }: Reading,
  isOneBar: boolean,
): unknown {
  const { count: written = 15, gap, shape, gradient, unfilled } = track.segments ?? {};
  const count = isOneBar ? 1 : Math.round(written);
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
    const share = (fraction: number): string => `${clamp(fraction * count - at, 0, 1) * 100}%`;
    const pill = { '--pill': color, '--lit': share(to), '--unlit': from > 0 && share(from) };
    return html`<i style=${styleText(pill)}></i>`;
  });
  return html`<div class="pills" style=${style}>${pills}</div>`;
}

/** 1, 2 or 5 times a power of ten, so that about five fit the span. */
export function roundInterval(span: number): number {
  const power = 10 ** Math.floor(Math.log10(span / 5));
  return power * ([1, 2, 5].find((factor) => span / (power * factor) <= 7) ?? 10);
}

/** A reading's scale, widened to a round number where the value lies outside it. */
export function scaleHolding({
  min,
  max,
  value = min,
}: Pick<Range, 'min' | 'max'> & { value?: number }): Pick<Range, 'min' | 'max'> {
  const roundUp = (size: number): number => 10 ** Math.ceil(Math.log10(size));
  return {
    min: value < Math.min(min, 0) ? -Math.max(50, roundUp(-value)) : min,
    max: value > Math.max(max, 0) ? roundUp(value) : max,
  };
}

export function ticksOf({ min, max }: Pick<Range, 'min' | 'max'>, interval: number): number[] {
  const first = Math.ceil(min / interval - 1e-9);
  const count = Math.floor(max / interval + 1e-9) - first + 1;
  if (!(count <= MAX_TICKS)) return [];
  return Array.from({ length: count }, (_, at) => Number(((first + at) * interval).toFixed(6)));
}

/** A number at either end of the scale turns inward, so that it stays on the card. */
function labelAlignment(fraction: number): string {
  if (fraction < 0.03) return 'flex-start';
  return fraction > 0.97 ? 'flex-end' : 'center';
}

export function renderGauge({ gauge = {} }: SliderStyle, reading: Reading): unknown {
  const { from, to, tone, subject } = reading;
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
      const style = place(fractionOf(value, reading)) + size(width, height, color);
      return html`<i class=${kind} style=${style}></i>`;
    };
  const labelStyle = styleText({
    color: resolveColor(labels?.color, subject),
    'font-size': cssLength(labels?.font_size),
  });
  const label = (value: number): unknown => {
    const at = fractionOf(value, reading);
    const style = `${place(at)}justify-content:${labelAlignment(at)};${labelStyle}`;
    return html`<div class="number" style=${style}><span>${reading.format(value)}</span></div>`;
  };
  const minors = ticksOf(reading, marks?.minor?.interval ?? major / 5).filter(
    (value) => !majors.includes(value),
  );
  const barStyle = place(from) + size(`${(to - from) * 100}%`, bar?.height, bar?.color);
  const needle = (at: number): unknown => {
    const { type = '', size: { width, height } = {}, color } = indicator ?? {};
    return html`<i class="needle ${type}" style=${place(at) + size(width, height, color)}></i>`;
  };
  return html`<div class="gauge" style=${styleText({ '--tone': tone })}>
    <i class="bar ${bar?.layer ?? ''}" style=${barStyle}></i>
    ${minors.map(tick('minor'))}
    ${majors.map(tick('major'))}
    ${labels?.enabled === false ? nothing : majors.map(label)}
    ${(from > 0 ? [from, to] : [to]).map(needle)}
  </div>`;
}
