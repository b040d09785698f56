/** The most digits after the point with which a slider shows a value. */
export function decimalsFor(value: number, unit: string): number {
  if (unit === '%') return 1;
  return Math.abs(value) < 1 ? 3 : 2;
}

/** A unit as it follows a number: `40%` and `21°`, but `21 °C` and `5 W`. */
export function unitSuffix(unit: string): string {
  const touchesNumber = unit === '' || unit === '°' || unit.startsWith('%');
  return touchesNumber ? unit : ` ${unit}`;
}
