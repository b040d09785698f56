/** The languages in which HA puts a space before a percent sign. */
const SPACED_PERCENT = ['cs', 'de', 'fi', 'fr', 'sk', 'sv'];

/** A unit as it follows a number: `40%` and `21°`, but `21 °C`, `5 W` and the German `40 %`. */
export function unitSuffix(unit: string, language: string): string {
  const touchesNumber = unit.startsWith('%')
    ? !SPACED_PERCENT.includes(language)
    : unit === '' || unit === '°';
  return touchesNumber ? unit : ` ${unit}`;
}
