import * as v from 'valibot';
import { cardFields } from '../../base/card-fields.js';
import { gestureFields } from '../../config/action-fields.js';
import type { FieldOptions, Infer } from '../../config/field.js';
import { anything, boolean, choice, either, entity, length, list } from '../../config/schema.js';
import { number, object, onFirstUse, record, refine, state } from '../../config/schema.js';
import { string, text } from '../../config/schema.js';
import { color, opacity, plainColor } from '../../config/shared-fields.js';
import { targetFields } from '../../hass/targets.js';
import { GROUP_FUNCS } from '../../history/buckets.js';
import { parseSpan, YEAR } from '../../history/calendar.js';
import { t } from '../../i18n/index.js';
import { CURVES, ignored, styleField, unless } from './style-schema.js';

// prettier-ignore
export const CHART_TYPES = ['line', 'area', 'column', 'bar', 'scatter', 'heatmap', 'rangeBar', 'rangeArea', 'boxPlot', 'candlestick', 'pie', 'donut', 'radialBar', 'polarArea', 'radar', 'treemap'] as const;
export type ChartType = (typeof CHART_TYPES)[number];

const LONGEST_SPAN = 10 * YEAR;
const UNITS = ['minute', 'hour', 'day', 'week', 'month', 'year'] as const;

function duration<const O extends FieldOptions>(options: O, least = 1000) {
  const isInRange = (written: string): boolean =>
    parseSpan(written) >= least && parseSpan(written) <= LONGEST_SPAN;
  return refine(string(), {
    ...options,
    accepts: () => t('chart.accepts_span'),
    schema: onFirstUse(() => v.pipe(v.string(), v.check(isInRange))),
  });
}

const older = anything({ hidden: true });

const source = object({
  entity: entity({ doc: 'The entity to draw.' }),
  attribute: string({ doc: 'Draws this attribute, not the state.' }),
  name: text({ doc: 'Its name in the legend.' }),
  color: color('Its colour. A timeline takes one for each state.'),
  type: refine(
    choice(['line', 'area', 'column', 'scatter']),
    { doc: 'Draws it unlike the others.' },
    (input) => (input === 'bar' ? 'column' : input),
  ),
  group_by: object(
    {
      duration: duration({ required: true, doc: 'The length of a period, such as `1h` or `1d`.' }),
      func: choice(GROUP_FUNCS, { doc: 'What to show of each period.' }),
      fill: refine(choice(['last', 'null', 'zero']), {
        nullable: true,
        doc: 'What a period without a reading shows.',
      }),
    },
    { doc: 'Gathers the values into periods.' },
  ),
  statistics: object(
    {
      type: choice(['mean', 'min', 'max', 'sum', 'state', 'change'], {
        default: 'mean',
        doc: 'Which figure.',
      }),
      period: choice(['5minute', 'hour', 'day', 'week', 'month'], {
        default: 'hour',
        doc: 'The period of each figure.',
      }),
    },
    { doc: 'Draws long-term statistics in place of history.' },
  ),
  ...targetFields,
  datasource: string({ doc: 'A data source to draw.' }),
  buffer: string({ doc: 'The step of that data source to draw.' }),
  yaxis_id: string({ doc: 'The axis that it is measured on.' }),
  unit: string({ doc: "In place of the entity's unit." }),
  float_precision: number({ min: 0, max: 6, doc: 'The decimals of its values.' }),
  curve: choice(CURVES, { doc: 'How its line goes from one value to the next.' }),
  stroke_width: number({ min: 0, max: 20, doc: 'The width of its line.' }),
  stroke_dash: number({ min: 0, max: 20, doc: 'The length of its dashes.' }),
  opacity: opacity('Its opacity.'),
  id: older,
  key: older,
  yaxis: older,
});

const axis = object({
  id: string({ doc: 'The name by which a series chooses it.' }),
  min: number({ doc: 'Its lowest value.' }),
  max: number({ doc: 'Its highest value.' }),
  opposite: boolean({ doc: 'Puts it on the right.' }),
  show: boolean({ default: true, doc: 'Draws it.' }),
  decimals: number({ min: 0, max: 6, doc: 'The decimals of its labels.' }),
  format: string({ deferred: true, doc: 'Its labels, as text with `{value}`.' }),
  title: text({ doc: 'Words at its top, in place of the unit.' }),
  seriesName: list(string(), { hidden: true }),
  decimalsInFloat: older,
  labels: older,
});

const band = object({
  entity: entity({ required: true, doc: 'The entity whose states are shaded.' }),
  attribute: string({ doc: 'Follows this attribute, not the state.' }),
  states: list(state(), {
    default: ['active'],
    doc: 'Exact states, or `active`, `inactive` and `unavailable`.',
  }),
  min_duration: duration({ doc: 'A shorter period joins the one before.' }, 0),
  color: color('One colour, or one for each state.'),
  opacity: number({ min: 0, max: 1, default: 0.2, doc: 'The opacity of the shade.' }),
  label: boolean({ doc: 'Writes the state on the shade.' }),
});

const heading = object({
  text: text({ doc: 'The words.' }),
  align: choice(['left', 'center', 'right'], { doc: 'Where they stand on the bar.' }),
  offsetY: number({ min: -50, max: 50, doc: 'Moves them down.' }),
  style: object({
    fontSize: length({ doc: 'Their size.' }),
    color: plainColor('Their colour.'),
    fontFamily: string({ doc: 'Their font.' }),
  }),
});

export const chartSchema = object({
  ...cardFields,
  attribute: string({ doc: 'Draws this attribute of `entity`, not its state.' }),
  sources: list(either([string(), source]), {
    doc: 'The series: entities, names of data sources, or maps of options.',
  }),
  chart_type: choice(CHART_TYPES, {
    doc: 'A line, unless this is set. States that are not numbers get a timeline.',
  }),
  graph_span: duration({ doc: 'How much time the chart shows (`24h`).' }),
  span: object(
    {
      start: choice(UNITS, { doc: 'Starts the chart where this began.' }),
      end: choice(UNITS, { doc: 'Ends the chart where this ends.' }),
      offset: duration({ doc: 'Shifts the chart, as in `-1d`.' }, -LONGEST_SPAN),
    },
    { doc: 'Pins the chart to the calendar.' },
  ),
  title: either([text(), heading], { doc: "The entity's name or the period, unless this is set." }),
  show_header: boolean({ default: true, doc: 'Shows the title and the present value.' }),
  stacked: boolean({ doc: 'Piles the series on each other.' }),
  xaxis_type: choice(['datetime', 'category', 'numeric'], {
    doc: 'With `category`, columns and bars show the present value of each series.',
    hasEffectAt: unless('xaxis_type', 'numeric'),
  }),
  yaxis: list(axis, { doc: 'The axes. Without this, each unit gets its own.' }),
  state_bands: list(band, { doc: 'Shades the times at which an entity had a state.' }),
  sync_group: string({ doc: 'Charts with the same name share their cursor and zoom.' }),
  style: styleField,
  tap_action: gestureFields.tap_action,
  hold_action: gestureFields.hold_action,
  double_tap_action: gestureFields.double_tap_action,
  series_names: list(text(), { hidden: true }),
  chart_options: record(ignored, { hidden: true }),
  max_points: ignored,
  source: older,
  data_source: older,
  history_hours: older,
  show_legend: older,
  colors: older,
  stroke: older,
  fill: older,
  markers: older,
  legend: older,
  grid: older,
  animation: older,
  xaxis: older,
  tooltip: older,
});

export type ChartConfig = Infer<typeof chartSchema>;
export type ChartStyle = Infer<typeof styleField>;
export type SourceOptions = Infer<typeof source>;
export type AxisOptions = Infer<typeof axis>;
export type BandOptions = Infer<typeof band>;
