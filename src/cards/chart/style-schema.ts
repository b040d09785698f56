import type { Field } from '../../config/field.js';
import {
  anything,
  boolean,
  choice,
  list,
  number,
  object,
  record,
  refine,
  string,
} from '../../config/schema.js';
import { opacity, plainColor } from '../../config/shared-fields.js';

/** An option of the chart library that the original card was built on. It is kept, and flagged. */
export const ignored = anything({ hidden: true, hasEffectAt: () => false });

/** Has one value of an option flagged. */
export const unless =
  (key: string, value: string): Field['hasEffectAt'] =>
  (_, map) =>
    map[key] !== value;

export const CURVES = ['smooth', 'straight', 'stepline', 'monotoneCubic'] as const;

const colors = (doc: string) => list(plainColor(), { doc });
const shown = (doc: string) => object({ show: boolean({ doc }) });
const fontSize = (doc: string) => number({ min: 8, max: 24, doc });
const pattern = (doc: string) => string({ doc, deferred: true });

const colorsField = object(
  {
    series: colors('One for each series.'),
    stroke: colors('The lines, where they differ from their series.'),
    fill: colors('The areas and columns, where they differ from their series.'),
    data_labels: colors('The values on the points.'),
    frame: plainColor('The elbow and its bars.'),
    background: plainColor('Behind the whole chart.'),
    foreground: plainColor('All text that lies on the background.'),
    grid: plainColor('The grid lines.'),
    marker: object({ fill: colors('Inside the markers.'), stroke: colors('Around the markers.') }),
    axis: object({
      x: plainColor('The labels along the bottom.'),
      y: plainColor('The labels along the side.'),
      border: plainColor('The bars of the axes.'),
      ticks: plainColor('The tick marks.'),
    }),
    legend: object({
      default: plainColor("The legend's text."),
      items: colors("The legend's text, for each series."),
    }),
  },
  { doc: 'Colours.' },
);

const threshold = object({
  value: number({ required: true, doc: 'Its level on the first axis.' }),
  label: string({ doc: 'Words beside the line.' }),
  color: plainColor('Red, unless this is set.'),
  width: number({ min: 0, max: 20, default: 2, doc: "The line's width." }),
  dash: boolean({ doc: 'Dashes the line.' }),
  opacity: number({ min: 0, max: 1, default: 0.7, doc: "The line's opacity." }),
});

// prettier-ignore
const ANIMATIONS = ['none', 'lcars_standard', 'lcars_dramatic', 'lcars_minimal', 'lcars_realtime', 'lcars_alert'] as const;

export const styleField = object(
  {
    colors: colorsField,
    stroke: object({
      width: number({ min: 0, max: 10, doc: 'The width of lines (2).' }),
      dash_array: number({ min: 0, max: 20, doc: 'The length of dashes.' }),
      curve: choice(CURVES, { doc: 'How a line goes from one value to the next.' }),
    }),
    fill: object({
      type: choice(['solid', 'gradient', 'pattern', 'image'], {
        doc: 'How areas and columns are filled.',
        hasEffectAt: unless('type', 'image'),
      }),
      opacity: opacity('The opacity of areas and columns.'),
      gradient: object({
        type: choice(['vertical', 'horizontal', 'diagonal1', 'diagonal2'], {
          doc: 'Its direction.',
        }),
        opacityFrom: opacity('Its opacity at the start.'),
        opacityTo: opacity('Its opacity at the end.'),
        shade: ignored,
        shadeIntensity: ignored,
      }),
    }),
    markers: object({
      size: number({ min: 0, max: 20, doc: 'Marks each point, this many pixels across.' }),
      shape: choice(['circle', 'square', 'rect', 'rhombus'], { doc: "The markers' shape." }),
      stroke: object({ width: number({ min: 0, max: 10, doc: "The markers' outline." }) }),
    }),
    grid: object({
      show: boolean({ doc: 'Draws grid lines.' }),
      stroke_dash_array: number({ min: 0, max: 20, doc: 'The length of their dashes.' }),
      opacity: opacity('Their opacity.'),
      row_colors: colors('Stripes between the level lines.'),
      column_colors: colors('Stripes between the times.'),
    }),
    legend: object({
      show: boolean({ doc: 'Lists the series. It does if there are several.' }),
      position: choice(['bottom', 'top', 'left', 'right'], { doc: 'Where the legend is.' }),
      horizontalAlign: choice(['left', 'center', 'right'], { doc: 'How its lines are aligned.' }),
      font_size: fontSize('The size of its text.'),
    }),
    data_labels: object({
      show: boolean({ doc: 'Writes values on the points, where there is room.' }),
      offsetY: number({ min: -50, max: 50, doc: 'Moves them down.' }),
      font_size: fontSize('Their size.'),
    }),
    xaxis: object({
      labels: object({
        show: boolean({ doc: 'Labels the bottom axis.' }),
        rotate: number({ min: -90, max: 90, doc: 'Turns its labels, in degrees.' }),
      }),
      border: shown('Draws its bar.'),
      ticks: shown('Draws tick marks on it.'),
    }),
    yaxis: object({
      labels: shown('Labels the side axes.'),
      border: shown('Draws their bars.'),
      ticks: shown('Draws tick marks on them.'),
      decimals: number({
        min: 0,
        max: 10,
        doc: 'Decimals on the axes, the cursor and the points.',
      }),
    }),
    typography: object({
      font_family: string({ doc: 'Another font.' }),
      font_size: fontSize('The size of labels (14).'),
    }),
    display: object({
      toolbar: boolean({ doc: 'Adds buttons to zoom, pan and download.' }),
      tooltip: object({
        show: boolean({ doc: 'Shows a cursor with the values under it.' }),
        theme: choice(['dark', 'light'], { doc: "The colour of the cursor's box." }),
      }),
    }),
    animation: object({ preset: choice(ANIMATIONS, { doc: 'How the chart fades in.' }) }),
    theme: object({
      monochrome: object({
        enabled: boolean({ doc: 'Draws all series in shades of one colour.' }),
        color: plainColor('That colour.'),
        shade_to: choice(['dark', 'light'], { doc: 'Where the shades lead.' }),
        shade_intensity: opacity('How far they go (0.65).'),
      }),
      mode: ignored,
      palette: ignored,
    }),
    formatters: object({
      xaxis_label: pattern('A date pattern such as `ddd HH:mm`, or text with `{value}`.'),
      yaxis_label: pattern('Text with `{value}`.'),
      tooltip: pattern('Text with `{x}`, `{y}` and `{seriesName}`.'),
    }),
    thresholds: list(refine(threshold, { invalid: 'leave-out' }), { doc: 'Level lines.' }),
    zero_line: boolean({ doc: 'Draws a line at zero.' }),
    zero_line_color: plainColor('Its colour.'),
    gauge_start_angle: number({ min: -360, max: 360, doc: 'Where a `radialBar` starts (-90).' }),
    gauge_end_angle: number({ min: -360, max: 360, doc: 'Where it ends (90).' }),
    gauge_total: boolean({ doc: 'Writes the sum in its middle.' }),
    value_format: choice(['percent'], { doc: 'Writes its values as whole percentages.' }),
    show_labels: boolean({ doc: 'Writes the states on a timeline.' }),
    color: plainColor('The colour of a `boxPlot`.'),
    group_rows: ignored,
    chart_type: anything({ hidden: true }),
    chart_options: record(ignored, { hidden: true }),
  },
  { doc: 'How the chart looks.', invalid: 'fall-back' },
);
