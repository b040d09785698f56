// What stands around the figure: the header, the legend and the toolbar.
import { html, nothing } from 'lit';
import { clamp } from '../../core/objects.js';
import { t, type MessageKey } from '../../i18n/index.js';
import { resolveColor } from '../../theme/color.js';
import { cssLength, styleText } from '../../theme/css.js';
import { keepUnitCase } from '../shared/unit-case.js';
import { colorAt } from './colors.js';
import type { Figure } from './draw/figure.js';
import { widthOf } from './draw/text.js';
import { periodText, spanInWords } from './format.js';
import { presentText, type Model } from './model.js';
import { toCsv } from './summary.js';
import { writtenSpan } from './time-window.js';
import type { Viewpoint } from './viewpoint.js';

const HEADER_TEXT = 26;
const SMALLEST_TITLE = 13;
/** The header's gaps, its end cap and the shortest bar. */
const HEADER_TRIM = 72;

function periodInWords({ reads, config, series, window, isPresent }: Model): string {
  if (isPresent) return '';
  return config.span
    ? periodText(reads, window.start, window.end)
    : spanInWords(writtenSpan(config, series));
}

export function titleOf(model: Model): string {
  const {
    config: { title },
    series,
  } = model;
  const written = typeof title === 'object' ? title.text : title;
  const [only] = series.length === 1 ? series : [];
  return written ?? only?.name ?? (periodInWords(model) || t('chart.now'));
}

/** The title, and one series' present value or else the period. A long title gets two small lines. */
export function drawHeader(
  model: Model,
  width: number,
  spine: number,
  isPressable: boolean,
): unknown {
  const { config, series } = model;
  const title = titleOf(model);
  const [only] = series.length === 1 ? series : [];
  const period = only || !config.title ? '' : periodInWords(model);
  const value = only ? presentText(model, only) : '';
  const valueSize = clamp((0.4 * width) / widthOf(value, 1), SMALLEST_TITLE, HEADER_TEXT);
  const room = width - spine - HEADER_TRIM - widthOf(value, valueSize);
  const hasPeriod = period && widthOf(title, HEADER_TEXT) + widthOf(period, 16) + 12 < room;
  const size = width
    ? clamp(Math.floor(room / widthOf(title, 1)), SMALLEST_TITLE, HEADER_TEXT)
    : HEADER_TEXT;
  const {
    align = 'left',
    offsetY,
    style: look,
  } = typeof config.title === 'object' ? config.title : {};
  const titleStyle = styleText({
    'font-size': cssLength(look?.fontSize ?? size),
    'font-family': look?.fontFamily,
    color: resolveColor(look?.color),
    top: cssLength(offsetY),
  });
  return html`
    <div
      class="header ${align} ${spine ? 'joined' : ''}"
      role=${isPressable ? 'button' : nothing}
      tabindex=${isPressable ? 0 : nothing}
      style=${styleText({ '--spine': `${spine}px` })}
    >
      <i class="elbow"></i>
      ${title ? html`<span class="title" style=${titleStyle}>${keepUnitCase(title)}</span>` : nothing}
      <i class="bar"></i>
      ${value ? html`<span class="value" style=${styleText({ 'font-size': `${Math.floor(valueSize)}px` })}>${keepUnitCase(value)}</span>` : nothing}
      ${hasPeriod ? html`<span class="period">${period}</span>` : nothing}
      <i class="cap"></i>
    </div>
  `;
}

/** A press on a series hides it, and another brings it back. */
export function drawLegend(
  model: Model,
  keys: Figure['keys'],
  hidden: ReadonlySet<number>,
  toggle: (index: number) => void,
): unknown {
  const { legend = {}, colors } = model.style;
  const listsSeries = !keys || (legend.show && !keys.length) || hidden.size > 0;
  if (!(legend.show ?? (listsSeries ? model.series : keys).length > 1)) return nothing;
  const styleOf = (color: string, at: number): string =>
    styleText({
      '--color': color,
      color: colorAt(colors?.legend?.items, at) ?? resolveColor(colors?.legend?.default),
    });
  const items = listsSeries
    ? model.series.map(
        (series) =>
          html`<button class="key" aria-pressed=${!hidden.has(series.index)} style=${styleOf(series.color, series.index)} @click=${() => toggle(series.index)}><span>${keepUnitCase(series.name)}</span> <b>${presentText(model, series)}</b></button>`,
      )
    : keys.map(
        ({ name, color }, at) =>
          html`<span class="key" style=${styleOf(color, at)}><span>${name}</span></span>`,
      );
  const style = styleText({
    'font-size': cssLength(legend.font_size),
    'justify-content': { left: 'flex-start', center: 'center', right: 'flex-end' }[
      legend.horizontalAlign ?? 'center'
    ],
  });
  return html`<div class="legend" style=${style}>${items}</div>`;
}

function download(model: Model): void {
  const url = URL.createObjectURL(new Blob([toCsv(model)], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), {
    href: url,
    download: `${titleOf(model)}.csv`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(url), 10_000);
}

export function drawToolbar(model: Model, viewpoint: Viewpoint): unknown {
  const { size, end } = viewpoint.zoom.value;
  const tool = (words: MessageKey, path: string, act: () => void, isOff = false): unknown =>
    html`<button aria-label=${t(words)} title=${t(words)} ?disabled=${isOff} @click=${act}><svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path}></path></svg></button>`;
  const zooming = [
    tool('chart.earlier', 'M11,2 4,8 11,14', () => viewpoint.panBy(-0.5), end <= size),
    tool('chart.zoom_out', 'M2,8H14', () => viewpoint.zoomBy(0.5), size === 1),
    tool('chart.zoom_in', 'M2,8H14M8,2V14', () => viewpoint.zoomBy(2)),
    tool('chart.later', 'M5,2 12,8 5,14', () => viewpoint.panBy(0.5), end === 1),
  ];
  return html`<div class="toolbar">${model.isPresent ? nothing : zooming}${tool('chart.download', 'M8,1V10M4,6 8,10 12,6M2,14H14', () => download(model))}</div>`;
}
