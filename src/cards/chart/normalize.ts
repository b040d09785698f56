// The spellings of the original card's March 2026 release and of its manual, brought to today's.
import { merge } from '../../config/merge.js';
import { isTemplate } from '../../config/template-syntax.js';
import { getPath, isDict, mapValues, omit, toList, withPath } from '../../core/objects.js';
import type { Dict, Path } from '../../core/objects.js';

const pathOf = (written: string): Path => written.split('.');

/** Takes a value out, with the maps that this leaves empty. */
function without(config: Dict, path: Path): Dict {
  const result = withPath(config, path, undefined) as Dict;
  const parent = path.slice(0, -1);
  const isEmptied = parent.length > 0 && !Object.keys(getPath(result, parent) ?? {}).length;
  return isEmptied ? without(result, parent) : result;
}

/** Moves an option. What is already at its new place wins. */
function move(config: Dict, from: string, to: string, convert = (value: unknown) => value): Dict {
  const value = getPath(config, pathOf(from));
  if (value == null) return config;
  const moved = merge(convert(value), getPath(config, pathOf(to)) ?? undefined);
  return withPath(without(config, pathOf(from)), pathOf(to), moved) as Dict;
}

const MOVES: [from: string, to: string, convert?: (value: unknown) => unknown][] = [
  ['source', 'sources', toList],
  ['data_source', 'sources', toList],
  ['history_hours', 'graph_span', (hours) => `${String(hours)}h`],
  ['show_legend', 'style.legend.show'],
  ['style.chart_type', 'chart_type'],
  ['colors', 'style.colors.series'],
  ['xaxis.type', 'xaxis_type'],
  ...['stroke', 'fill', 'markers', 'legend', 'grid', 'animation', 'xaxis'].map(
    (key): [string, string] => [key, `style.${key}`],
  ),
  ['style.chart_options', 'chart_options'],
  ['chart_options.chart.stacked', 'stacked'],
  ['chart_options.title', 'title'],
  ['chart_options.yaxis', 'yaxis'],
];

/** The chart library writes the day `dd` and the year `yyyy`. */
const toDatePattern = (format: string): string =>
  format.replace(/\bd{1,2}\b|y+/g, (letters) => letters.toUpperCase()).replace(/TT/, 'A');

function withTooltip(config: Dict): Dict {
  const [time, value] = ['x.format', 'y.formatter'].map((path) =>
    getPath(config.tooltip, pathOf(path)),
  );
  if (!time && !value) return config;
  const when = time ? `{x|${toDatePattern(String(time))}}` : '{x}';
  const tooltip = `${when}: ${String(value ?? '{y}').replace('{value}', '{y}')}`;
  return move({ ...config, tooltip }, 'tooltip', 'style.formatters.tooltip');
}

function normalizeAxis(axis: unknown): unknown {
  if (!isDict(axis)) return axis;
  let result = move(axis, 'decimalsInFloat', 'decimals');
  result = move(move(result, 'labels.formatter', 'format'), 'labels.show', 'show');
  return isDict(axis.title) ? { ...result, title: axis.title.text } : result;
}

function normalizeSource(source: unknown, config: Dict): unknown {
  const named = isDict(source) ? (source.datasource ?? source.id ?? source.name) : source;
  const { name, type } = (getPath(config.data_sources, [String(named)]) ?? {}) as Dict;
  if (!isDict(source) && !name && !type) return source;
  const written = isDict(source) ? source : {};
  const step = written.key ?? written.buffer;
  const axisAt = written.yaxis;
  const axisId = getPath(toList(config.yaxis), [Number(axisAt), 'id']) ?? axisAt;
  return {
    ...(!!name && { name }),
    ...(!!type && { type }),
    ...(axisAt != null && config.yaxis != null && { yaxis_id: axisId }),
    ...omit(written, ['id', 'key', 'yaxis']),
    ...(!written.entity && !written.target && named != null && { datasource: named }),
    ...(step != null && { buffer: step }),
  };
}

export function normalizeChart(written: Dict): Dict {
  const moved = MOVES.reduce((config, step) => move(config, ...step), written);
  const config = { ...withTooltip(moved) };
  if (config.yaxis != null && !isTemplate(config.yaxis))
    config.yaxis = toList(config.yaxis).map(normalizeAxis);
  if (config.sources != null && !isTemplate(config.sources))
    config.sources = toList(config.sources).map((source) => normalizeSource(source, config));
  if (isDict(config.data_sources)) {
    config.data_sources = mapValues(config.data_sources, (source) =>
      isDict(source) ? omit(source, ['name', 'type']) : source,
    );
  }
  return config;
}
