import fc from 'fast-check';
import { expect, it } from 'vitest';
import { splitUnits } from '../../../src/cards/shared/unit-case.js';

const unitsIn = (text: string) => splitUnits(text).filter((_, at) => at % 2);

it.each([
  ['Draw 250 mW now', ['250 mW']],
  ['Dust (µg/m³)', ['µg/m³']],
  ['1.230,75\u00a0kWh, -67 dBm', ['1.230,75\u00a0kWh', '-67 dBm']],
  ['Wind 12km/h, rain 2 in', ['12km/h', '2 in']],
  ['mW', ['mW']],
  ['3 lights, 2 in use, 21 °C, 5 W', []],
  ['Deck 5 mess hall on/off', []],
])('finds the units in %s', (text, units) => expect(unitsIn(text)).toEqual(units));

it('loses no text', () => {
  const texts = fc.array(fc.constantFrom('5', ' ', 'mW', 'm', '/', 's', 'a', ',', '\n'));
  fc.assert(
    fc.property(texts, (parts) => splitUnits(parts.join('')).join('') === parts.join('')),
    { seed: 1 },
  );
});
