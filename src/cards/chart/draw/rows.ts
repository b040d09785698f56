// A row over time for each series: the timeline of states, and the heatmap.
import { nothing } from 'lit';
import { isOffState } from '../../../hass/domains/index.js';
import { periodsOf } from '../../../history/periods.js';
import { indexAt, isGap, stateAt } from '../../../history/trace.js';
import { t } from '../../../i18n/index.js';
import { inkOn } from '../../../theme/color.js';
import { boxPath } from '../../shared/plot/paths.js';
import { colorAt, stateColor, statesInOrder } from '../colors.js';
import { bareValue, stateText } from '../format.js';
import type { Series } from '../series.js';
import type { Box, Canvas, Figure } from './figure.js';
import { drawRowNames, INSET, rowAt, rowsBox } from './frame.js';
import { runsByColor, type Run } from './guides.js';
import { timeAxis, visibleBuckets } from './over-time.js';
import { textAt, timeProbe } from './probes.js';
import { label, shape, widthOf } from './text.js';

/** More states than this are free text, which no legend explains. */
const MAX_KEYS = 12;
const SHADES = 8;

/** One row needs no name, as the title has it. */
const rowName = ({ series: all, config }: Canvas, { name }: Series): string =>
  all.length > 1 || !config.show_header ? name : '';

function nameRows(
  canvas: Canvas,
  rows: { name: string; color?: string }[],
): { box: Box; names: unknown } {
  const box = rowsBox(
    canvas,
    rows.map(({ name }) => name),
  );
  return { box, names: drawRowNames(canvas, box, rows) };
}

function statesOf({ window }: Canvas, series: Series) {
  const periods = periodsOf(series.points, window.start, Math.min(window.end, series.until));
  const all = [...new Set(periods.map(({ state }) => state))];
  const seen = all.filter((state) => !isGap(state)).slice(0, 2 * MAX_KEYS);
  const colorOf = (state: string): string | undefined =>
    isGap(state)
      ? undefined
      : stateColor(series.entity, state, series.options.color, series.color, seen);
  return { series, periods, seen, colorOf };
}

/** The states of a timeline's one entity, if there is room to give each a lane. Off comes last. */
function lanesOf(
  { height, fontSize }: Canvas,
  rows: ReturnType<typeof statesOf>[],
): string[] | undefined {
  const [only] = rows;
  if (!only || rows.length > 1 || only.seen.length < 2) return undefined;
  if (only.seen.length * (fontSize + 8) > height - 3 * fontSize) return undefined;
  const lanes = statesInOrder(only.series.entity, only.seen).filter((state) =>
    only.seen.includes(state),
  );
  return lanes.sort((a, b) => Number(isOffState(a)) - Number(isOffState(b)));
}

function drawRuns(
  canvas: Canvas,
  series: Series,
  [color, runs]: [string, Run[]],
  [top, height]: [number, number],
  hasLabels: boolean,
): unknown {
  const { reads, fontSize } = canvas;
  const blocks = runs.map(({ left, right }) =>
    boxPath(left, top, right - left - (right - left > 6 ? 1.5 : 0), height),
  );
  const write = ({ state, left, right }: Run): unknown => {
    if (right - left < 2 * fontSize || height < fontSize + 2) return nothing;
    const text = stateText(reads, series, state);
    const fits = widthOf(text, fontSize) + 10 < right - left;
    const y = Math.max(top + height / 2, top + height - fontSize);
    return fits ? label(text, right - 6, y, { anchor: 'end', color: inkOn(color) }) : nothing;
  };
  return [shape(blocks.join(''), color), hasLabels ? runs.map(write) : nothing];
}

export function drawTimeline(canvas: Canvas): Figure {
  const { reads, style } = canvas;
  const rows = canvas.series.map((series) => statesOf(canvas, series));
  const [first] = rows as [(typeof rows)[0]];
  const lanes = lanesOf(canvas, rows);
  const { box, names } = nameRows(
    canvas,
    lanes?.map((state) => ({
      name: stateText(reads, first.series, state),
      color: first.colorOf(state),
    })) ?? canvas.series.map((series) => ({ name: rowName(canvas, series) })),
  );
  const { xOf, bar } = timeAxis(canvas, box);
  const tracks =
    lanes?.map((lane) => ({
      ...first,
      periods: first.periods.filter(({ state }) => state === lane),
    })) ?? rows;
  const drawn = tracks.map(({ series, periods, colorOf }, at) => {
    const row = rowAt(box, at, tracks.length);
    // A door that was open for a moment must not vanish under the hours that it was shut.
    const isOff = ([, runs]: [string, Run[]]): number => Number(isOffState(runs[0]?.state ?? ''));
    const colored = [...runsByColor(periods, box, xOf, colorOf)].sort(
      (a, b) => isOff(b) - isOff(a),
    );
    return [
      shape(boxPath(box.left, row[0], box.right - box.left, row[1]), 'var(--slot)', 0.5),
      colored.map((runs) => drawRuns(canvas, series, runs, row, style.show_labels ?? !lanes)),
    ];
  });
  const keys = new Map(
    rows.flatMap(({ series, seen, colorOf }) =>
      seen.map((state) => {
        const key = { name: stateText(reads, series, state), color: colorOf(state) as string };
        return [key.name + key.color, key] as const;
      }),
    ),
  );
  const rowsAt = (time: number) =>
    rows.map(({ series, colorOf }) => {
      const at = indexAt(series.points, time);
      const state = stateAt(series.points, at);
      const text = at < 0 ? t('chart.no_value') : stateText(reads, series, state);
      return { name: series.name, color: colorOf(state) ?? 'transparent', text };
    });
  return {
    body: [drawn, names, bar],
    spine: box.left - INSET,
    probe: timeProbe(canvas, box, rowsAt),
    keys: lanes || keys.size > MAX_KEYS ? [] : [...keys.values()],
  };
}

/** The stronger a cell, the higher its value. Series of one unit share their scale. */
export function drawHeatmap(canvas: Canvas): Figure {
  const { series: all, style } = canvas;
  const { box, names } = nameRows(
    canvas,
    all.map((series) => ({ ...series, name: rowName(canvas, series) })),
  );
  const { xOf, bar } = timeAxis(canvas, box, all[0]);
  const rows = all.map((series) => {
    const cells = visibleBuckets(canvas, series).filter(({ value }) => !Number.isNaN(value));
    const values = cells.map(({ value }) => value);
    return { series, cells, low: Math.min(...values), high: Math.max(...values) };
  });
  const drawn = rows.map(({ series, cells }, at) => {
    const [top, height] = rowAt(box, at, rows.length);
    const peers = rows.filter((row) => row.series.unit === series.unit);
    const low = Math.min(...peers.map((row) => row.low));
    const range = Math.max(...peers.map((row) => row.high)) - low;
    const paths = Array.from({ length: SHADES }, () => '');
    const size = style.data_labels?.font_size ?? 12;
    const labels = cells.map(({ start, end, value }) => {
      const left = Math.max(box.left, xOf(start));
      const width = Math.min(box.right, xOf(end)) - left;
      const shade = Math.round((range ? (value - low) / range : 0.5) * (SHADES - 1));
      paths[shade] += boxPath(left, top, width - (width > 6 ? 2 : 0), height);
      if (!style.data_labels?.show) return nothing;
      const text = bareValue(canvas.reads, series, value);
      const ink = shade >= SHADES / 2 ? inkOn(series.color) : undefined;
      const color = colorAt(style.colors?.data_labels, series.index) ?? ink;
      const look = { anchor: 'middle', size, color } as const;
      return widthOf(text, size) + 4 < width
        ? label(text, left + width / 2 - 1, top + height / 2, look)
        : nothing;
    });
    return [
      paths.map((path, shade) => shape(path, series.color, 0.12 + (0.88 * shade) / (SHADES - 1))),
      labels,
    ];
  });
  const rowsAt = (time: number) =>
    all.map((series) => ({ ...series, text: textAt(canvas, series, time) }));
  return {
    body: [drawn, names, bar],
    spine: box.left - INSET,
    probe: timeProbe(canvas, box, rowsAt),
    keys: [],
  };
}
