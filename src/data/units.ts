import { lazy } from '../core/memo.js';

interface Unit {
  family: number;
  symbol: string;
  size: number;
  zero: number;
}

/** A family a line. Each unit is `symbol size [zero]`, or `name:symbol …` where the two differ. */
const FAMILIES = [
  'c:°C 1,f:°F 5/9 32,K 1 273.15',
  'W 1,kW 1e3,MW 1e6,GW 1e9',
  'Wh 3600,kWh 36e5,MWh 36e8,J 1,kJ 1e3,MJ 1e6',
  'mm .001,cm .01,m 1,km 1e3,in .0254,ft .3048,yd .9144,mi 1609.344',
  'm/s 1,km/h 1/3.6,mph .44704',
  'hPa 1,bar 1e3,psi 68.9475729,mmHg 1.33322387',
  'B 1,kB 1e3,MB 1e6,GB 1e9,TB 1e12',
  'mL .001,L 1,gal 3.785411784',
  'g 1,kg 1e3,lb 453.59237,oz 28.349523125',
  'brightness: 100/255,percent:% 1',
];

const plain = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[°/]/g, '')
    .replace(/^(c)elsius$|^(f)ahrenheit$|^(k)elvin$/, '$1$2$3')
    .replace('%', 'percent');

export const units = lazy(() => {
  const table = new Map<string, Unit>();
  FAMILIES.forEach((line, family) => {
    for (const entry of line.split(',')) {
      const [names = '', size = '', zero = 0] = entry.split(' ');
      const [name = '', symbol = name] = names.split(':');
      const [over, under = 1] = size.split('/');
      table.set(plain(name), { family, symbol, size: Number(over) / +under, zero: +zero });
    }
  });
  return table;
});

export const findUnit = (name = ''): Unit | undefined => units().get(plain(name));

/** Twelve digits leave out the noise of binary fractions, so 100 °C is 212 °F exactly. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

export const convert = (value: number, from: Unit, to: Unit): number =>
  tidy(((value - from.zero) * from.size) / to.size + to.zero);
