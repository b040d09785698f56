// The round figures of present values: pie, donut, polar area, gauge and radar.
import { arc, pie } from 'd3-shape';
import { nothing, svg } from 'lit';
import { clamp } from '../../../core/objects.js';
import { formatNumber } from '../../../data/format.js';
import { unitSuffix } from '../../../hass/domains/index.js';
import { t } from '../../../i18n/index.js';
import { inkOn } from '../../../theme/color.js';
import { rounded } from '../../shared/plot/paths.js';
import { valueText } from '../format.js';
import { presentText, presentValue } from '../model.js';
import type { Series } from '../series.js';
import type { Canvas, Figure } from './figure.js';
import { gridLines } from './frame.js';
import { filled, outlined } from './marks.js';
import { seriesProbe } from './probes.js';
import { valueRange, valueScale } from './scales.js';
import { label, shape, shorten, widthOf } from './text.js';

const TURN = 2 * Math.PI;
const MARGIN = 8;
const CUT = 4;
const WEB_OPACITY = 0.8;
/** A gauge is cut into blocks of a tenth. */
const GAUGE_BLOCKS = 10;

/** Angles go clockwise from the top. */
const pointAt = (angle: number, radius: number): [number, number] => [
  rounded(radius * Math.sin(angle)),
  rounded(-radius * Math.cos(angle)),
];

const sector = (
  innerRadius: number,
  outerRadius: number,
  startAngle: number,
  endAngle: number,
  cut = CUT,
): string =>
  arc().digits(1).padRadius(outerRadius)({
    ...{ innerRadius, outerRadius, startAngle, endAngle },
    padAngle: cut / Math.max(1, outerRadius),
  }) ?? '';

const percentText = ({ reads }: Canvas, percent: number): string =>
  formatNumber(reads, percent, 0) + unitSuffix('%', reads.get('language'));

/** `find` gives the series at an angle and a distance from the centre. */
function centred(
  canvas: Canvas,
  body: unknown,
  find: (angle: number, distance: number) => number,
  [x, y] = [canvas.width / 2, (canvas.height + MARGIN) / 2],
): Figure {
  const placeAt = (px: number, py: number): number | undefined => {
    const index = find((Math.atan2(px - x, y - py) + TURN) % TURN, Math.hypot(px - x, py - y));
    return canvas.series[index] && index;
  };
  return {
    body: svg`<g transform="translate(${rounded(x)} ${rounded(y)})">${body}</g>`,
    probe: seriesProbe(canvas, placeAt, () => x),
  };
}

const radiusOf = ({ width, height }: Canvas): number =>
  Math.max(1, Math.min(width, height - MARGIN) / 2);

function totalText({ reads, series }: Canvas): string {
  const [first] = series as [Series];
  const sum = series.reduce((total, each) => total + presentValue(each), 0);
  const unit = series.every((each) => each.unit === first.unit) ? first.unit : '';
  return valueText(reads, { ...first, unit }, sum);
}

const sizeFor = (text: string, room: number): number =>
  Math.floor(Math.min(40, room * 0.4, (room * 0.8) / widthOf(text, 1)));

export function drawPie(canvas: Canvas): Figure {
  const { series: all, fontSize } = canvas;
  const radius = radiusOf(canvas);
  const inner = canvas.type === 'donut' ? radius * 0.62 : 0;
  const sizeOf = (series: Series): number => Math.max(0, presentValue(series));
  const sum = all.reduce((total, series) => total + sizeOf(series), 0);
  // The cuts on its two sides would leave nothing of a smaller slice.
  const least = sum * Math.min(0.02, (CUT + 3) / (TURN * (inner || radius)));
  const slices = pie<Series>()
    .sort(null)
    .value((series) => sizeOf(series) && Math.max(least, sizeOf(series)))(all);
  const drawn = slices.map(({ data: series, startAngle: from, endAngle: to }) => {
    const text = percentText(canvas, (100 * sizeOf(series)) / (sum || 1));
    const distance = inner ? (inner + radius) / 2 : radius * 0.66;
    const room = Math.min((to - from) * distance, radius - inner);
    const hasLabel = canvas.style.data_labels?.show !== false && widthOf(text, fontSize) + 8 < room;
    const look = { anchor: 'middle', color: inkOn(series.color) } as const;
    return [
      to > from ? filled(canvas, series, sector(inner || CUT, radius, from, to), 1) : nothing,
      hasLabel ? label(text, ...pointAt((from + to) / 2, distance), look) : nothing,
    ];
  });
  const total = totalText(canvas);
  const size = sizeFor(total, 2 * inner);
  const middle = [
    label(total, 0, -fontSize / 2, { anchor: 'middle', size, isValue: true }),
    label(t('chart.total'), 0, size / 2 + fontSize / 3, { anchor: 'middle' }),
  ];
  const isEmpty = !slices.some(({ value }) => value);
  const body = [
    isEmpty ? shape(sector(inner, radius, 0, TURN), 'var(--slot)') : drawn,
    size >= 12 ? middle : nothing,
  ];
  return centred(canvas, body, (angle, distance) =>
    distance > radius ? -1 : slices.findIndex(({ endAngle }) => angle < endAngle),
  );
}

export function drawPolarArea(canvas: Canvas): Figure {
  const { series: all } = canvas;
  const radius = radiusOf(canvas) - 1;
  const { max, ticks } = valueScale(canvas, [0, ...all.map(presentValue)], 4, {
    ...canvas.config.yaxis?.[0],
    min: 0,
  });
  const reach = (value: number): number => clamp(value / max, 0, 1) * radius;
  const step = TURN / all.length;
  const rings = ticks.slice(1).map(({ value }) => sector(0, reach(value), 0, TURN, 0));
  const wedges = all.map((series, at) =>
    filled(
      canvas,
      series,
      sector(CUT, Math.max(CUT + 1, reach(presentValue(series))), at * step, (at + 1) * step),
      1,
    ),
  );
  return centred(
    canvas,
    [gridLines(canvas, rings.join(''), WEB_OPACITY), wedges],
    (angle, distance) => (distance > radius ? -1 : Math.floor(angle / step)),
  );
}

/** The centre and the radius at which an arc between two angles fills the canvas. */
function fitArc({ width, height }: Canvas, from: number, to: number) {
  const outline = Array.from({ length: 73 }, (_, at) =>
    pointAt(from + ((to - from) * at) / 72, 1000),
  );
  const [xs, ys] = [0, 1].map((axis) => [
    0,
    ...outline.map((point) => (point[axis] as number) / 1000),
  ]) as [number[], number[]];
  const [left, right, top, bottom] = [
    Math.min(...xs),
    Math.max(...xs),
    Math.min(...ys),
    Math.max(...ys),
  ];
  const radius = Math.max(1, Math.min(width / (right - left), (height - MARGIN) / (bottom - top)));
  const centre: [number, number] = [
    (width - radius * (left + right)) / 2,
    (height + MARGIN - radius * (top + bottom)) / 2,
  ];
  return { radius, centre, isHalf: bottom < 0.2 };
}

export function drawGauge(canvas: Canvas): Figure {
  const { series: all, style, config } = canvas;
  const from = ((style.gauge_start_angle ?? -90) * TURN) / 360;
  const sweep = clamp(((style.gauge_end_angle ?? 90) * TURN) / 360 - from, -TURN, TURN) || TURN;
  const { radius, centre, isHalf } = fitArc(canvas, from, from + sweep);
  const [min, max] = valueRange([], 1, {
    min: config.yaxis?.[0]?.min ?? 0,
    max: config.yaxis?.[0]?.max ?? 100,
  });
  const pitch = Math.min(radius * 0.26, (radius * 0.56) / all.length);
  const rings = all.map((series, at) => {
    const outer = radius - at * pitch;
    const blocks = (share: number): string =>
      Array.from({ length: Math.ceil(share * GAUGE_BLOCKS) }, (_, block) => {
        const [start, end] = [block / GAUGE_BLOCKS, Math.min(share, (block + 1) / GAUGE_BLOCKS)];
        return sector(
          outer - pitch * 0.82,
          outer,
          from + start * sweep,
          from + end * sweep,
          CUT - 1,
        );
      }).join('');
    const share = clamp((presentValue(series) - min) / (max - min), 0, 1);
    return [shape(blocks(1), 'var(--slot)'), filled(canvas, series, blocks(share), 1)];
  });
  const [only] = all.length === 1 ? all : [];
  const text = only ? presentText(canvas, only) : style.gauge_total ? totalText(canvas) : '';
  const size = text ? sizeFor(text, 1.7 * (radius - all.length * pitch)) : 0;
  const middle = label(text, 0, isHalf ? -size * 0.55 : 0, {
    anchor: 'middle',
    size,
    isValue: true,
  });
  const find = (_: number, distance: number): number => Math.floor((radius - distance) / pitch);
  return centred(canvas, [rings, size >= 10 ? middle : nothing], find, centre);
}

/** A spoke for each series. */
export function drawRadar(canvas: Canvas): Figure {
  const { series: all, fontSize, width, height } = canvas;
  const radius = Math.max(1, Math.min(width * 0.3, (height - MARGIN) / 2 - fontSize - 8));
  const { min, max, ticks } = valueScale(
    canvas,
    [0, ...all.map(presentValue)],
    4,
    canvas.config.yaxis?.[0],
  );
  const reach = (value: number): number => clamp((value - min) / (max - min), 0, 1) * radius;
  const step = TURN / all.length;
  const polygon = (distances: number[]): string =>
    `M${distances.map((distance, at) => pointAt(at * step, distance).join()).join('L')}Z`;
  const web = [
    ...ticks.map(({ value }) => polygon(all.map(() => reach(value)))),
    ...all.map((_, at) => `M0,0L${pointAt(at * step, radius).join()}`),
  ];
  const outline = polygon(all.map((series) => reach(presentValue(series))));
  const ends = all.map((series, at) => {
    const [x, y] = pointAt(at * step, radius + fontSize * 0.8);
    const [dotX, dotY] = pointAt(at * step, reach(presentValue(series)));
    const anchor = Math.abs(x) < 1 ? 'middle' : x < 0 ? 'end' : 'start';
    const room = anchor === 'middle' ? width : width / 2 - Math.abs(x);
    return [
      shape(`M${dotX - 4},${dotY}a4,4 0 1 0 8,0a4,4 0 1 0 -8,0`, series.color),
      all.length <= 12 ? label(shorten(series.name, room, fontSize), x, y, { anchor }) : nothing,
    ];
  });
  const [first] = all as [Series];
  const body = [
    gridLines(canvas, web.join(''), WEB_OPACITY),
    filled(canvas, first, outline, 0.35),
    outlined(canvas, first, outline),
    ends,
  ];
  return centred(canvas, body, (angle) => Math.round(angle / step) % all.length);
}
