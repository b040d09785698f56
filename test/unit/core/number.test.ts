import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readNumber } from '../../../src/core/number.js';

it.each([
  ['21 °C', 21],
  ['−3.5°', -3.5],
  ['21,5 °C', 21.5],
  ['1,659', 1659],
  ['1.200', 1.2],
  ['1.200,5 kWh', 1200.5],
  ['-$4.20', -4.2],
  ['.5 kW', 0.5],
  ['1e3 W', 1000],
  ['3/5', 3],
  [true, 1],
])('reads %s as %s', (value, number) => expect(readNumber(value)).toBe(number));

it.each(['', ' ', 'unknown', '2030-01-20', '12:30', '1.2.3', '10.0.0.1', null, undefined, {}])(
  'finds no number in %s',
  (value) => expect(readNumber(value)).toBeNaN(),
);

it.each([
  ['en', '.'],
  ['de', ','],
  ['fr', ','],
  ['de-CH', '.'],
] as const)('reads back what %s writes', (language, mark) => {
  const { format } = new Intl.NumberFormat(language, { minimumFractionDigits: 3 });
  fc.assert(
    fc.property(fc.integer(), (n) => readNumber(`${format(n / 1000)} W`, mark) === n / 1000),
    { seed: 1 },
  );
});
