import { expect, it } from 'vitest';
import type { Dict } from '../../../src/core/objects.js';
import { homeOf, rowsFor, sensors, shown, tableOf } from './support.js';

const reading = (text: string): Dict => {
  const [is, unit_of_measurement] = text.split(' ');
  return { is, unit_of_measurement };
};

/** The sorted cells, and then the footer. */
function column(readings: string[], options: Dict = {}, language = 'en'): string[] {
  const locale = { language, number_format: 'language' };
  const columns = [{ data: 'state', footer_type: 'sum', ...options }];
  const home = homeOf(sensors(...readings.map(reading)), { locale });
  const table = tableOf({ columns, sort_by: 'state' }, home);
  return [...shown(table), ...table.model.footer.map(({ content }) => content.text)];
}

it('sorts and totals by size', () => {
  expect(column(['2.5 kW', '900 W'])).toEqual(['900', '2.5', '3400 W']);
  expect(column(['2.5 kW', '900 W', '1 kW'], { footer_type: 'min' }).pop()).toBe('0.9 kW');
  expect(column(['30 °C', '68 °F', '10 °C'], { footer_type: 'average' })).toEqual([
    '10',
    '68',
    '30',
    '20 °C',
  ]);
  const modify = 'x + " " + entity.attributes.unit_of_measurement';
  expect(column(['2 s', '900 ms'], { modify })).toEqual(['900 ms', '2 s', '2900 ms']);
});

it('gives no total of units that cannot be added', () => {
  expect(column(['2 kWh', '900 W']).pop()).toBe('');
  expect(column(['2 €', '3 $']).pop()).toBe('');
  expect(column(['2 €', '3 €', '1']).pop()).toBe('6');
});

it('does not convert again what modify has converted', () => {
  const modify = 'entity.attributes.unit_of_measurement == "kW" ? x * 1000 : x';
  expect(column(['2.5 kW', '900 W'], { modify, suffix: ' W' }).pop()).toBe('3400 W');
});

it("reads and writes numbers in the user's format", () => {
  const modify = 'Number(x).toLocaleString("de")';
  expect(column(['1.659', '1.729'], { modify }, 'de')).toEqual(['1,659', '1,729', '3,388']);
  expect(column(['1200', '30.25'], { modify }, 'de')).toEqual(['30,25', '1.200', '1.230,25']);
  expect(column(['1659', '1729'], { modify: modify.replace('de', 'en') }).pop()).toBe('3,388');
});

it('lets an anchored attr match part of a name, and a plain one only the whole', () => {
  const columns = ['^batt', '_level$', 'batt'].map((attr) => ({ attr }));
  expect(rowsFor(sensors({ battery_level: 7 }), columns)).toEqual(['7|7|']);
});
