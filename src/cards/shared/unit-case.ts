import { html, svg } from 'lit';
import { lazy } from '../../core/memo.js';

/** Symbols that are no words, so they are units wherever they stand. */
const UNMISTAKABLE =
  '[µμ][a-zA-ZΩ]{1,2}|[mkMGT](?:Wh?|VA|V|A|J|Hz|Pa|Ω|B|iB|L)|[KMGT]iB|[kMG]bit|Wh|Hz|hPa|dB[mA]?|mmHg|inHg|mS';
const AFTER_A_NUMBER =
  '[nmckMG]?(?:m|g|s|l|bar|cal|var|varh|Ah|bps)|Pa|bit|h|d|min|mi|ft|yd|mph|kn|psi|gal|lb|oz|lx|lm|pp[mb]|rpm|in(?!\\s*\\p{L})';
const SYMBOL = `(?:${UNMISTAKABLE}|${AFTER_A_NUMBER}|[WLBVA])[²³]?`;

/** Gives the character before a unit, since Safari 15 cannot look behind, and then the unit. */
const unitPattern = lazy(
  () =>
    new RegExp(
      `(^|[^\\p{L}\\d.,])(` +
        `[-−+]?\\d[\\d.,]*\\s?${SYMBOL}(?:/${SYMBOL})?|${SYMBOL}/${SYMBOL}|${UNMISTAKABLE}` +
        `)(?![\\p{L}\\d])`,
      'u',
    ),
);

/** Words and units in turn, starting with words. A unit comes with its number. */
export function splitUnits(text: string): string[] {
  const parts = [''];
  text.split(unitPattern()).forEach((part, at) => {
    if (at % 3 === 2 && /\p{Ll}/u.test(part)) parts.push(part, '');
    else parts[parts.length - 1] += part;
  });
  return parts;
}

/** Text for a place that is set in capitals, where 250 mW would read as 250 MW. */
export function keepUnitCase(text: string, within: 'html' | 'svg' = 'html'): unknown {
  const parts = splitUnits(text);
  if (parts.length === 1) return text;
  return parts.map((part, at) => {
    if (at % 2 === 0) return part;
    return within === 'svg'
      ? svg`<tspan style="text-transform:none">${part}</tspan>`
      : html`<span style="text-transform:none">${part}</span>`;
  });
}
