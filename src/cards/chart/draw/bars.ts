// Bars that lie, one for each series or period, and columns of the present values.
import { nothing } from 'lit';
import { clamp } from '../../../core/objects.js';
import { DAY, HOUR } from '../../../history/calendar.js';
import { inkOn } from '../../../theme/color.js';
import { boxPath } from '../../shared/plot/paths.js';
import { momentText, periodText, valueText } from '../format.js';
import { presentText, presentValue } from '../model.js';
import type { Series } from '../series.js';
import { axesOf, placeAxes } from './axes.js';
import type { Canvas, Figure, ReadoutRow } from './figure.js';
import { drawBar, drawGrid, drawRowNames, INSET, rowAt, rowsBox } from './frame.js';
import { drawLevels, guideValues } from './guides.js';
import { columnPath, filled } from './marks.js';
import { visibleBuckets } from './over-time.js';
import { listProbe, seriesProbe, valueAt } from './probes.js';
import { linear, valueScale } from './scales.js';
import { label, shorten, widthOf } from './text.js';

const THICKEST = 44;

interface Row {
  name: string;
  color?: string;
  bars: (ReadoutRow & { series: Series; from: number; to: number })[];
}

function rowsOf(canvas: Canvas): Row[] {
  const { reads, series: all, config } = canvas;
  if (canvas.isPresent) {
    return all.map((series) => {
      const bar = {
        ...series,
        series,
        from: 0,
        to: presentValue(series),
        text: presentText(canvas, series),
      };
      return { name: series.name, color: series.color, bars: [bar] };
    });
  }
  return visibleBuckets(canvas, all[0] as Series).map(({ start, end }) => {
    const piled = { above: 0, below: 0 };
    const bars = all.map((series) => {
      const value = valueAt(series, start);
      const side = value < 0 ? 'below' : 'above';
      const from = config.stacked ? piled[side] : 0;
      piled[side] += value || 0;
      return { ...series, series, from, to: from + value, text: valueText(reads, series, value) };
    });
    return {
      name: end - start < DAY - HOUR ? momentText(reads, start) : periodText(reads, start, end),
      bars,
    };
  });
}

export function drawBars(canvas: Canvas): Figure {
  const { fontSize, config, isPresent } = canvas;
  const rows = rowsOf(canvas);
  const box = rowsBox(
    canvas,
    rows.map(({ name }) => name),
  );
  const values = [
    0,
    ...guideValues(canvas),
    ...rows.flatMap(({ bars }) => bars.map(({ to }) => to)),
  ];
  const count = clamp(Math.floor((box.right - box.left) / (5 * fontSize)), 1, 8);
  const { min, max, ticks } = valueScale(canvas, values, count, config.yaxis?.[0]);
  const scale = linear(min, max, box.left, box.right);
  const xOf = (value: number): number => clamp(scale(value), box.left, box.right);
  const marks = ticks.map(({ value, text }) => ({ at: xOf(value), text }));
  const isStacked = config.stacked && !isPresent;
  const paths = new Map(canvas.series.map((series) => [series, '']));
  const labels = rows.map(({ bars }, at) => {
    const [rowTop, rowHeight] = rowAt(box, at, rows.length);
    const lanes = isStacked ? 1 : bars.length;
    const height = Math.min(THICKEST, rowHeight / lanes);
    return bars.map(({ series, from, to, text }, lane) => {
      if (Number.isNaN(to)) return nothing;
      const top = rowTop + (rowHeight - lanes * height) / 2 + (isStacked ? 0 : lane * height);
      const [left, right] = [xOf(Math.min(from, to)), xOf(Math.max(from, to))];
      const cap = isStacked ? 0 : Math.min(height / 2, right - left);
      const radii = to < from ? [cap, 0, 0, cap] : [0, cap, cap, 0];
      paths.set(
        series,
        paths.get(series) + boxPath(left, top, Math.max(1, right - left), height, radii),
      );
      const needed = widthOf(text, fontSize) + 8;
      const y = top + height / 2;
      if (height < fontSize + 2 || canvas.style.data_labels?.show === false) return nothing;
      if (needed + cap < right - left)
        return label(text, right - 4 - cap / 2, y, {
          anchor: 'end',
          isValue: true,
          color: inkOn(series.color),
        });
      return !isStacked && right + needed < box.right
        ? label(text, right + 6, y, { isValue: true })
        : nothing;
    });
  });
  const body = [
    drawGrid(
      canvas,
      box,
      marks.map(({ at }) => at).filter((x) => x > box.left && x < box.right),
      [],
    ),
    [...paths].map(([series, path]) => filled(canvas, series, path, 1)),
    labels,
    drawLevels(canvas, box, scale, true),
    drawRowNames(canvas, box, rows),
    drawBar(canvas, box, marks),
  ];
  const probe = listProbe(
    rows.length,
    (_, y) => clamp(Math.floor(linear(box.top, box.bottom, 0, rows.length)(y)), 0, rows.length - 1),
    (at) =>
      rows[at] && {
        x: box.left,
        heading: isPresent ? undefined : rows[at].name,
        rows: rows[at].bars,
      },
  );
  return { body, spine: box.left - INSET, probe, keys: isPresent ? [] : undefined };
}

export function drawPresentColumns(canvas: Canvas): Figure {
  const { series: all, fontSize } = canvas;
  const { box, scaleOf, first, drawings, spine } = placeAxes(
    canvas,
    axesOf(canvas),
    ({ members }) => [0, ...members.map(presentValue)],
  );
  const xOf = linear(0, all.length, box.left, box.right);
  const pitch = xOf(1) - xOf(0);
  const columns = all.map((series, at) => {
    const yOf = (value: number): number => clamp(scaleOf(series)(value), box.top, box.bottom);
    const [width, tip] = [Math.min(pitch * 0.75, 64), yOf(presentValue(series))];
    const text = presentText(canvas, series);
    const hasLabel = canvas.style.data_labels?.show !== false && widthOf(text, fontSize) < pitch;
    const y = Math.min(tip, yOf(0)) - fontSize * 0.8;
    return [
      filled(canvas, series, columnPath(xOf(at + 0.5) - width / 2, width, yOf(0), tip), 1),
      hasLabel ? label(text, xOf(at + 0.5), y, { anchor: 'middle', isValue: true }) : nothing,
    ];
  });
  const marks = all.map(({ name }, at) => ({
    at: xOf(at),
    text: shorten(name, pitch - 13, fontSize),
  }));
  const body = [
    drawGrid(
      canvas,
      box,
      [],
      first.marks.map(({ at }) => at),
    ),
    columns,
    drawLevels(canvas, box, first.yOf),
    drawings,
    drawBar(canvas, box, marks, true),
  ];
  const placeAt = (x: number): number =>
    clamp(Math.floor((x - box.left) / pitch), 0, all.length - 1);
  const isNamed = marks.every(({ text }, at) => text === all[at]?.name);
  return {
    body,
    spine,
    probe: seriesProbe(canvas, placeAt, (at) => xOf(at + 0.5)),
    keys: isNamed ? [] : undefined,
  };
}
