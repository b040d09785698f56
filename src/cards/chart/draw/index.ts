import type { ChartType } from '../schema.js';
import { drawBars, drawPresentColumns } from './bars.js';
import type { Canvas, Figure } from './figure.js';
import { drawOverTime } from './over-time.js';
import { drawGauge, drawPie, drawPolarArea, drawRadar } from './round.js';
import { drawHeatmap, drawTimeline } from './rows.js';
import { drawTreemap } from './treemap.js';

const FIGURES: Record<ChartType, (canvas: Canvas) => Figure> = {
  line: drawOverTime,
  area: drawOverTime,
  column: (canvas) => (canvas.isPresent ? drawPresentColumns : drawOverTime)(canvas),
  scatter: drawOverTime,
  rangeArea: drawOverTime,
  boxPlot: drawOverTime,
  candlestick: drawOverTime,
  bar: drawBars,
  heatmap: drawHeatmap,
  rangeBar: drawTimeline,
  pie: drawPie,
  donut: drawPie,
  radialBar: drawGauge,
  polarArea: drawPolarArea,
  radar: drawRadar,
  treemap: drawTreemap,
};

/** The canvas has at least one series. */
export const drawFigure = (canvas: Canvas): Figure => FIGURES[canvas.type](canvas);
