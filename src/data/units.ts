import { lazy } from '../core/memo.js';

interface Unit {
  family: string;
  symbol: string;
  size: number;
  zero: number;
}

interface UnitDefinition {
  name: string;
  /** What is shown after a value, if that is not the name. */
  symbol?: string;
  /** The unit's size, relative to the others of its family. */
  size: number;
  /** The unit's reading at the family's zero point, such as 32 °F at 0 °C. */
  zero?: number;
}

/** Units convert only within their family. */
const FAMILIES: Record<string, UnitDefinition[]> = {
  temperature: [
    { name: 'c', symbol: '°C', size: 1 },
    { name: 'f', symbol: '°F', size: 5 / 9, zero: 32 },
    { name: 'K', size: 1, zero: 273.15 },
  ],
  power: [
    { name: 'W', size: 1 },
    { name: 'kW', size: 1e3 },
    { name: 'MW', size: 1e6 },
    { name: 'GW', size: 1e9 },
  ],
  energy: [
    { name: 'Wh', size: 3600 },
    { name: 'kWh', size: 3.6e6 },
    { name: 'MWh', size: 3.6e9 },
    { name: 'J', size: 1 },
    { name: 'kJ', size: 1e3 },
    { name: 'MJ', size: 1e6 },
  ],
  length: [
    { name: 'mm', size: 0.001 },
    { name: 'cm', size: 0.01 },
    { name: 'm', size: 1 },
    { name: 'km', size: 1e3 },
    { name: 'in', size: 0.0254 },
    { name: 'ft', size: 0.3048 },
    { name: 'yd', size: 0.9144 },
    { name: 'mi', size: 1609.344 },
  ],
  speed: [
    { name: 'm/s', size: 1 },
    { name: 'km/h', size: 1 / 3.6 },
    { name: 'mph', size: 0.44704 },
  ],
  pressure: [
    { name: 'hPa', size: 1 },
    { name: 'bar', size: 1e3 },
    { name: 'psi', size: 68.9475729 },
    { name: 'mmHg', size: 1.33322387 },
  ],
  data: [
    { name: 'B', size: 1 },
    { name: 'kB', size: 1e3 },
    { name: 'MB', size: 1e6 },
    { name: 'GB', size: 1e9 },
    { name: 'TB', size: 1e12 },
  ],
  volume: [
    { name: 'mL', size: 0.001 },
    { name: 'L', size: 1 },
    { name: 'gal', size: 3.785411784 },
  ],
  mass: [
    { name: 'g', size: 1 },
    { name: 'kg', size: 1e3 },
    { name: 'lb', size: 453.59237 },
    { name: 'oz', size: 28.349523125 },
  ],
  level: [
    { name: 'brightness', symbol: '', size: 100 / 255 },
    { name: 'percent', symbol: '%', size: 1 },
  ],
};

const normalizeName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[°/]/g, '')
    .replace(/^(c)elsius$|^(f)ahrenheit$|^(k)elvin$/, '$1$2$3')
    .replace('%', 'percent');

export const units = lazy(() => {
  const table = new Map<string, Unit>();
  for (const [family, definitions] of Object.entries(FAMILIES)) {
    for (const { name, symbol = name, size, zero = 0 } of definitions) {
      table.set(normalizeName(name), { family, symbol, size, zero });
    }
  }
  return table;
});

export const findUnit = (name = ''): Unit | undefined => units().get(normalizeName(name));

/** Twelve digits leave out the noise of binary fractions, so 100 °C is 212 °F exactly. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

export const convert = (value: number, from: Unit, to: Unit): number =>
  tidy(((value - from.zero) * from.size) / to.size + to.zero);
