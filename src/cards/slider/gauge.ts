import { html, nothing } from 'lit';
import { fractionOf } from '../../core/range.js';
import { cssLength, cssSides, styleText } from '../../theme/css.js';
import {
  captionsOf,
  labelAlignment,
  renderBands,
  renderCaptions,
  renderIndicator,
  renderMarkers,
} from './ranges.js';
import { majorAndMinor, withRoom } from './scale.js';
import { paint, percent, pixelsOr, renderLayer, type Scene } from './scene.js';
import type { Indicator, ScaleOptions } from './style-fields.js';

/** The width of a digit, as a share of the font's size. */
export const LETTER_WIDTH = 0.5;
const JUSTIFY = { start: 'flex-start', middle: 'center', end: 'flex-end' };

const isRuler = ({ style }: Scene): boolean => style.gauge?.layout === 'ruler';

export function scaleLabel(
  scene: Scene,
  labels: ScaleOptions['labels'],
  showsUnit: boolean,
): (value: number) => string {
  const unit = (labels?.show_unit ?? (showsUnit || !!labels?.unit)) && (labels?.unit ?? scene.unit);
  return (value) => scene.format(value) + (unit || '');
}

/** The bar up to the value, and the pointer at its end. */
export function renderBar(scene: Scene, usualHeight?: string): unknown {
  const { from, to } = scene;
  const { progress_bar: bar = {}, fill, indicator = {} } = scene.style.gauge ?? {};
  const ruler = isRuler(scene);
  const { align = ruler ? 'middle' : 'start' } = bar;
  const isAsked = (indicator.type ?? indicator.color ?? indicator.size) !== undefined;
  const look: Indicator = ruler
    ? { border: {}, ...indicator, size: { width: 4, height: 25, ...indicator.size } }
    : indicator;
  const ends = (indicator.enabled ?? (isAsked || !ruler)) ? (from > 0 ? [from, to] : [to]) : [];
  const across = ruler || align !== 'start' ? '50%' : undefined;
  const barStyle = styleText({
    'inset-inline': `${percent(from)} ${percent(1 - to)}`,
    background: paint(scene, bar.color ?? fill?.color) ?? scene.tone,
    'border-radius': cssLength(bar.radius ?? (ruler ? 2 : undefined)),
  });
  return html`<div
    class="lanes"
    style=${styleText({ inset: cssSides(bar.padding), 'justify-content': JUSTIFY[align] })}
  ><div class="lane" style=${styleText({ 'block-size': cssLength(bar.height) ?? usualHeight })}>
    <b class="bar ${bar.layer ?? ''}" style=${barStyle}></b>
    ${ends.map((at) => renderIndicator(scene, look, at, across))}
  </div></div>`;
}

/** On a ruler a number lies before its tick, and is left out where there is no room for it. */
function numbersWithRoom(scene: Scene, values: number[], label: (value: number) => string) {
  const { font_size: fontSize, padding = 3 } = scene.style.gauge?.scale?.labels ?? {};
  const length = scene.trackSize()?.[scene.isVertical ? 'height' : 'width'] ?? 400;
  const letters = Math.max(0, ...values.map((value) => label(value).length));
  const size = pixelsOr(fontSize, 12) * (scene.isVertical ? 1 : letters * LETTER_WIDTH);
  return withRoom(values, (value) => fractionOf(value, scene) * length, size + padding);
}

/** The start of a label `size` long that is tied to `at`. */
const startOf = (at: number, justify: string, size: number): number =>
  at - size * (justify === 'center' ? 0.5 : justify === 'flex-end' ? 1 : 0);

/** An upright scale has no row for captions, so a number that is level with one gives way. */
function isBehindCaption(scene: Scene, at: number, justify: string): boolean {
  if (!scene.isVertical) return false;
  const { font_size: fontSize, padding = 3 } = scene.style.gauge?.scale?.labels ?? {};
  const size = pixelsOr(fontSize, 12);
  return captionsOf(scene).some((caption) => {
    const length = scene.trackSize()?.height ?? 200;
    const height = (caption.label.font_size ?? 12) + 4;
    const from = startOf(caption.at * length + caption.shift, caption.justify, height);
    const start = startOf(at * length - (isRuler(scene) ? padding + 1 : 0), justify, size);
    return start < from + height && from < start + size;
  });
}

/** The ticks and their numbers. */
export function renderScale(scene: Scene): unknown[] {
  const { tick_marks: marks, labels } = scene.style.gauge?.scale ?? {};
  const ruler = isRuler(scene);
  const intervals = { major: marks?.major?.interval, minor: marks?.minor?.interval };
  const values = majorAndMinor(scene, intervals, ruler);
  const ticks = (kind: 'major' | 'minor'): unknown => {
    const { enabled, width, height, color } = marks?.[kind] ?? {};
    if (enabled === false) return nothing;
    const look = styleText({
      '--thick': cssLength(width),
      'block-size': cssLength(height),
      '--paint': paint(scene, color),
    });
    return values[kind].map(
      (value) =>
        html`<i class="tick ${kind}" style="--at:${fractionOf(value, scene)};${look}"></i>`,
    );
  };
  const label = scaleLabel(scene, labels, ruler);
  const labelLook = styleText({
    color: paint(scene, labels?.color),
    'font-size': cssLength(labels?.font_size),
    '--padding': cssLength(labels?.padding),
  });
  const number = (value: number): unknown => {
    const at = fractionOf(value, scene);
    const justify = ruler ? 'flex-end' : labelAlignment(at);
    if (isBehindCaption(scene, at, justify)) return nothing;
    const style = `inset-inline-start:${percent(at)};justify-content:${justify};${labelLook}`;
    return html`<div class="number" style=${style}><span>${label(value)}</span></div>`;
  };
  const labelled = labels?.enabled === false ? [] : values.major;
  const numbers = ruler ? numbersWithRoom(scene, labelled, label) : labelled;
  return [ticks('minor'), ticks('major'), numbers.map(number)];
}

export const gaugeLayer = (scene: Scene, content: unknown): unknown =>
  renderLayer(content, {}, isRuler(scene) ? 'scaled ruler' : 'scaled');

export const renderGauge = (scene: Scene): unknown =>
  gaugeLayer(scene, [
    renderBands(scene, 0.3),
    renderBar(scene),
    renderScale(scene),
    renderMarkers(scene),
    renderCaptions(scene),
  ]);
