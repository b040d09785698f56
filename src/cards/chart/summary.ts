// The chart in words and figures: a summary for screen readers, and a table to download.
import { periodsOf } from '../../history/periods.js';
import { indexAt, stateAt } from '../../history/trace.js';
import { t } from '../../i18n/index.js';
import { momentText, valueText } from './format.js';
import { presentText, presentValue, type Model } from './model.js';
import type { Series } from './series.js';

function courseOf({ reads, type, window }: Model, series: Series): string {
  const { points } = series;
  if (type === 'rangeBar') {
    const count = periodsOf(points, window.start, Math.min(window.end, series.until)).length - 1;
    return t('chart.summary_changes', { count: Math.max(0, count) });
  }
  const { values } = points;
  const last = indexAt(points, window.end);
  let [low, high] = [Infinity, -Infinity];
  for (let at = Math.max(0, indexAt(points, window.start)); at <= last; at++) {
    const value = values[at] as number;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  if (low > high) return '';
  return t('chart.summary_range', {
    low: valueText(reads, series, low),
    high: valueText(reads, series, high),
  });
}

export function summarize(model: Model, title: string): string {
  const { reads, window, isPresent } = model;
  const [start, end] = [momentText(reads, window.start), momentText(reads, window.end)];
  return [
    t('chart.summary', { title }),
    isPresent ? '' : t('chart.summary_period', { start, end }),
    ...model.series.flatMap((series) => [
      t('chart.summary_now', { name: series.name, value: presentText(model, series) }),
      isPresent ? '' : courseOf(model, series),
    ]),
  ]
    .filter(Boolean)
    .join(' ');
}

/** A spreadsheet runs a cell that starts like a formula, unless a quote comes first. */
const cell = (text: string): string =>
  Number.isFinite(Number(text)) ? text : `"${text.replace(/^[-+=@]/, "'$&").replace(/"/g, '""')}"`;

/** Every value in the window, unthinned, with times in UTC. */
export function toCsv({ series: all, window, isPresent }: Model): string {
  const lines = ['name,time,value,unit'];
  for (const series of all) {
    const { points, name, unit } = series;
    const add = (time: number, value: string): number =>
      lines.push([cell(name), new Date(time).toISOString(), cell(value), cell(unit)].join());
    if (isPresent) add(window.end, String(presentValue(series)));
    const last = isPresent ? -1 : indexAt(points, window.end);
    for (let at = Math.max(0, indexAt(points, window.start)); at <= last; at++)
      add(points.times[at] as number, stateAt(points, at));
  }
  return lines.join('\n');
}
