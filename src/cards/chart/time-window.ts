import { hoursOf } from '../../data/source.js';
import { addSpan, edgesOf, parseSpan, type Calendar } from '../../history/calendar.js';
import type { ChartConfig } from './schema.js';
import type { Series } from './series.js';

export interface TimeWindow {
  start: number;
  end: number;
}

/** The part of a window that shows: its size and where it ends, as shares of the whole. */
export interface Zoom {
  size: number;
  end: number;
}

/** A chart of data sources shows as much as they load, unless it says otherwise. */
export function writtenSpan({ graph_span: span }: ChartConfig, series: Series[]): string {
  const hours = series.map(({ dataSource }) => (dataSource ? hoursOf(dataSource) : 0));
  return span ?? `${Math.max(0, ...hours) || 24}h`;
}

export function windowOf(
  pin: ChartConfig['span'] = {},
  span: number,
  calendar: Calendar,
  now: number,
): TimeWindow {
  const unit = pin.start ?? pin.end;
  const [began = now, ends = now] = unit
    ? edgesOf(calendar, now, now + 1, parseSpan(`1 ${unit}`))
    : [];
  const anchor = addSpan(calendar, pin.start ? began : ends, parseSpan(pin.offset ?? '0s'));
  if (pin.start) return { start: anchor, end: addSpan(calendar, anchor, span) };
  return { start: pin.end ? addSpan(calendar, anchor, -span) : anchor - span, end: anchor };
}

/** Moves a window on to whole periods, so that a week of days has seven columns, with today's last. */
export function snapWindow(
  { start, end }: TimeWindow,
  calendar: Calendar,
  step: number,
): TimeWindow {
  const edges = edgesOf(calendar, start, end, step);
  const isPartial = edges[0] !== start && edges.length > 2;
  return { start: edges[Number(isPartial)] as number, end: edges[edges.length - 1] as number };
}

export function zoomWindow({ start, end }: TimeWindow, zoom: Zoom): TimeWindow {
  const span = end - start;
  return { start: start + span * (zoom.end - zoom.size), end: start + span * zoom.end };
}
