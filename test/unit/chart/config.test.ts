import fc from 'fast-check';
import { expect, it } from 'vitest';
import { prepareConfig } from '../../../src/base/prepare.js';
import { chartDefinition } from '../../../src/cards/chart/definition.js';
import { valueRange } from '../../../src/cards/chart/draw/scales.js';
import { sourcesInFull, withEntities, withSources } from '../../../src/cards/chart/editor.js';
import { normalizeChart } from '../../../src/cards/chart/normalize.js';
import { snapWindow, windowOf } from '../../../src/cards/chart/time-window.js';
import { unknownKeys } from '../../../src/config/validate.js';
import { choiceLabel, itemLabel, optionHelp } from '../../../src/editor/option-words.js';
import { DAY, MONTH } from '../../../src/history/calendar.js';

const prepared = (config: object) => prepareConfig(chartDefinition, config).config;

it("brings the original's spellings to today's", () => {
  const written = {
    source: 'sensor.a',
    history_hours: 6,
    show_legend: true,
    colors: ['red'],
    stroke: { width: 3, curve: 'straight' },
    style: { stroke: { width: 1 }, chart_type: 'area' },
    xaxis: { type: 'datetime', labels: { rotate: -45 } },
    yaxis: { seriesName: 'A', decimalsInFloat: 1, labels: { formatter: '{value}°C' } },
    tooltip: { x: { format: 'dd MMM HH:mm' }, y: { formatter: '{value}°C' } },
  };
  expect(prepared(written)).toEqual({
    sources: ['sensor.a'],
    graph_span: '6h',
    chart_type: 'area',
    xaxis_type: 'datetime',
    yaxis: [{ seriesName: ['A'], decimals: 1, format: '{value}°C' }],
    style: {
      legend: { show: true },
      colors: { series: ['red'] },
      stroke: { width: 1, curve: 'straight' },
      xaxis: { labels: { rotate: -45 } },
      formatters: { tooltip: '{x|DD MMM HH:mm}: {y}°C' },
    },
  });
  expect(normalizeChart(normalizeChart(written))).toEqual(normalizeChart(written));
});

it("takes a series' name and type from its data source", () => {
  const data_sources = { heat: { entity: 'sensor.a', name: 'Heat', type: 'bar' } };
  expect(prepared({ data_sources, sources: [{ id: 'heat', key: 'smooth' }] }).sources).toEqual([
    { datasource: 'heat', buffer: 'smooth', name: 'Heat', type: 'column' },
  ]);
});

it('honours the limits, stacking and titles of chart_options, and flags the rest', () => {
  const chart_options = {
    chart: { stacked: true, sparkline: { enabled: true } },
    title: { text: 'Load' },
    yaxis: { min: 0, max: 9, title: { text: 'kW' } },
  };
  const config = prepared({ style: { chart_options } });
  expect(config).toMatchObject({
    stacked: true,
    title: { text: 'Load' },
    yaxis: [{ min: 0, max: 9, title: 'kW' }],
  });
  expect(unknownKeys(chartDefinition.schema, config)).toEqual([
    { path: ['chart_options', 'chart'], message: 'This option has no effect here.' },
  ]);
});

it.each(['soon', '0h', '-1d', '11y', 24])('refuses the span %s', (graph_span) => {
  expect(() => prepared({ graph_span })).toThrow(/graph_span.*a duration of up to ten years/);
});

it('pins and snaps its window to the calendar', () => {
  const calendar = { zone: 'Europe/Berlin', firstWeekday: 1 };
  const now = Date.parse('2026-03-30T10:00Z');
  const days = (window: object) =>
    Object.values(window).map((time) => new Date(time).toISOString().slice(5, 13));
  expect(days(windowOf({ start: 'day', offset: '-1d' }, DAY, calendar, now))).toEqual([
    '03-28T23',
    '03-29T22',
  ]);
  expect(days(windowOf({ end: 'month' }, MONTH, calendar, now))).toEqual(['02-28T23', '03-31T22']);
  expect(days(snapWindow(windowOf({}, 7 * DAY, calendar, now), calendar, DAY))).toEqual([
    '03-23T23',
    '03-30T22',
  ]);
});

it('finds a range around any values and limits', () => {
  const number = fc.integer({ min: -1e7, max: 1e7 }).map((n) => n / 1000);
  const limit = fc.option(number, { nil: undefined });
  fc.assert(
    fc.property(fc.array(number, { maxLength: 3 }), limit, limit, (values, min, max) => {
      const [low, high] = valueRange(values, 4, { min, max });
      expect(low).toBeLessThan(high);
      if (min === undefined && max === undefined)
        expect(values.every((value) => value >= low && value <= high)).toBe(true);
    }),
    { seed: 19 },
  );
  expect(valueRange([19.3, 22.4], 4)).toEqual([19, 23]);
});

it("keeps each series' options when the editor changes the entities", () => {
  const red = { entity: 'sensor.a', color: 'red' };
  const area = { target: { area_id: 'hall' } };
  expect(withEntities({ entity: 'sensor.a' }, ['sensor.b'])).toEqual({ entity: 'sensor.b' });
  expect(withEntities({ entity: 'sensor.a' }, ['sensor.a', 'sensor.b'])).toEqual({
    sources: ['sensor.a', 'sensor.b'],
  });
  expect(withEntities({ sources: [area, red, 'sensor.b'] }, ['sensor.a']).sources).toEqual([
    area,
    red,
  ]);
  expect(withEntities({ sources: [red] }, ['sensor.c']).sources).toEqual([
    { ...red, entity: 'sensor.c' },
  ]);
});

it('lists a lone entity among the sources, and moves it there when it is changed', () => {
  expect(sourcesInFull({ entity: 'sensor.a' })).toEqual([{ entity: 'sensor.a' }]);
  const sources = [{ entity: 'sensor.a', name: 'A' }];
  expect(withSources({ entity: 'sensor.a' }, sources)).toEqual({ sources });
  expect(withSources({ entity: 'sensor.a', title: '{entity.name}' }, sources).entity).toBe(
    'sensor.a',
  );
});

it('has plain words in its editor', () => {
  expect(choiceLabel({}, ['chart_type'], 'rangeBar')).toBe('Timeline');
  expect(itemLabel({}, ['yaxis'])).toBe('Y axis');
  expect(optionHelp({}, ['graph_span'], 'Such as `24h`.')).toBe('Such as “24h”.');
});
