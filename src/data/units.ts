import { lazy } from '../core/memo.js';

interface Unit {
  family: string;
  symbol: string;
  size: number;
  zero: number;
  /** The size of the family's first unit. */
  usualSize: number;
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

/** Units convert only within their family. Of two that differ only in case, a loose name means the first. */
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
    { name: 'TW', size: 1e12 },
    { name: 'mW', size: 1e-3 },
  ],
  energy: [
    { name: 'kWh', size: 3.6e6 },
    { name: 'Wh', size: 3600 },
    { name: 'MWh', size: 3.6e9 },
    { name: 'J', size: 1 },
    { name: 'kJ', size: 1e3 },
    { name: 'MJ', size: 1e6 },
    { name: 'GJ', size: 1e9 },
    { name: 'GWh', size: 3.6e12 },
    { name: 'TWh', size: 3.6e15 },
    { name: 'mWh', size: 3.6 },
  ],
  length: [
    { name: 'm', size: 1 },
    { name: 'mm', size: 0.001 },
    { name: 'cm', size: 0.01 },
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
    { name: 'kn', size: 1852 / 3600 },
    { name: 'ft/s', size: 0.3048 },
  ],
  pressure: [
    { name: 'hPa', size: 1 },
    { name: 'bar', size: 1e3 },
    { name: 'psi', size: 68.9475729 },
    { name: 'mmHg', size: 1.33322387 },
    { name: 'inHg', size: 33.8638864 },
    { name: 'Pa', size: 0.01 },
    { name: 'kPa', size: 10 },
    { name: 'mbar', size: 1 },
    { name: 'cbar', size: 10 },
  ],
  data: [
    { name: 'B', size: 1 },
    { name: 'kB', size: 1e3 },
    { name: 'MB', size: 1e6 },
    { name: 'GB', size: 1e9 },
    { name: 'TB', size: 1e12 },
    { name: 'KiB', size: 2 ** 10 },
    { name: 'MiB', size: 2 ** 20 },
    { name: 'GiB', size: 2 ** 30 },
    { name: 'TiB', size: 2 ** 40 },
  ],
  volume: [
    { name: 'mL', size: 0.001 },
    { name: 'L', size: 1 },
    { name: 'gal', size: 3.785411784 },
    { name: 'm³', size: 1e3 },
    { name: 'ft³', size: 28.316846592 },
  ],
  mass: [
    { name: 'g', size: 1 },
    { name: 'kg', size: 1e3 },
    { name: 'lb', size: 453.59237 },
    { name: 'oz', size: 28.349523125 },
    { name: 'mg', size: 1e-3 },
  ],
  dataRate: [
    { name: 'Mbit/s', size: 1e6 },
    { name: 'bit/s', size: 1 },
    { name: 'kbit/s', size: 1e3 },
    { name: 'Gbit/s', size: 1e9 },
    { name: 'B/s', size: 8 },
    { name: 'kB/s', size: 8e3 },
    { name: 'MB/s', size: 8e6 },
    { name: 'GB/s', size: 8e9 },
    { name: 'KiB/s', size: 2 ** 13 },
    { name: 'MiB/s', size: 2 ** 23 },
  ],
  voltage: [
    { name: 'V', size: 1 },
    { name: 'mV', size: 1e-3 },
    { name: 'kV', size: 1e3 },
  ],
  current: [
    { name: 'A', size: 1 },
    { name: 'mA', size: 1e-3 },
  ],
  duration: [
    { name: 's', size: 1 },
    { name: 'ms', size: 1e-3 },
    { name: 'min', size: 60 },
    { name: 'h', size: 3600 },
    { name: 'd', size: 86_400 },
  ],
  level: [
    { name: 'percent', symbol: '%', size: 1 },
    { name: 'brightness', symbol: '', size: 100 / 255 },
  ],
};

const normalizeName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[°/]/g, '')
    .replace(/^(c)elsius$|^(f)ahrenheit$|^(k)elvin$/, '$1$2$3')
    .replace('%', 'percent');

const tables = lazy(() => {
  const [exact, loose] = [new Map<string, Unit>(), new Map<string, Unit>()];
  for (const [family, definitions] of Object.entries(FAMILIES)) {
    for (const { name, symbol = name, size, zero = 0 } of definitions) {
      const unit = { family, symbol, size, zero, usualSize: definitions[0]?.size ?? 1 };
      exact.set(symbol || name, unit);
      if (!loose.has(normalizeName(name))) loose.set(normalizeName(name), unit);
    }
  }
  return { exact, loose };
});

export const unitNames = (): string[] => [...tables().exact.keys()];

/** A unit spelled exactly as HA spells it. */
export const exactUnit = (symbol = ''): Unit | undefined => tables().exact.get(symbol);

/** The two units of a conversion. HA's spelling counts first: `mW` is milliwatt, and `mw` megawatt. */
export function findUnits(from = '', to = ''): [Unit | undefined, Unit | undefined] {
  const meanings = (name: string): Unit[] =>
    [exactUnit(name), tables().loose.get(normalizeName(name))].filter((unit) => !!unit);
  const [sources, targets] = [meanings(from), meanings(to)];
  // `ms` is milliseconds beside `s`, and metres a second beside `kmh`.
  for (const source of sources) {
    const target = targets.find(({ family }) => family === source.family);
    if (target) return [source, target];
  }
  return [sources[0], targets[0]];
}

/** Twelve digits leave out the noise of binary fractions, so 100 °C is 212 °F exactly. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

export const convert = (value: number, from: Unit, to: Unit): number =>
  tidy(((value - from.zero) * from.size) / to.size + to.zero);

/** A value in the usual unit of its family, so that 900 W and 2.5 kW can be compared. */
export const inUsualUnit = (value: number, unit: Unit): number =>
  convert(value, unit, { ...unit, size: unit.usualSize, zero: 0 });
