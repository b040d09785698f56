import { clamp, own } from '../core/objects.js';
import { withThemeFallbacks } from './ha-lcars.js';
import { mixColors, parseColor, rgbaText, type Rgba } from './rgba.js';
import { themeTokens } from './tokens.js';

/** The value of a CSS variable, or an empty text. */
export type VariableLookup = (name: string) => string;

const MAX_DEPTH = 16;
const MIXED_WITH: Record<string, string> = { darken: '#000', lighten: '#fff' };

/** Rewrites each outermost call of a function that `names` matches. */
function replaceCalls(
  text: string,
  names: RegExp,
  replace: (name: string, parts: string[]) => string,
): string {
  const call = names.exec(text);
  if (!call) return text;
  const parts = [''];
  let at = call.index + call[0].length;
  for (let depth = 0; at < text.length; at++) {
    const sign = text[at];
    if (sign === '(') depth++;
    if (sign === ')' && --depth < 0) break;
    if (sign === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += sign as string;
  }
  const replaced = replace(
    call[2] as string,
    parts.map((part) => part.trim()),
  );
  return (
    text.slice(0, call.index) +
    call[1] +
    replaced +
    replaceCalls(text.slice(at + 1), names, replace)
  );
}

const fractionOf = (written = '0.5'): number =>
  clamp(parseFloat(written) / (written.endsWith('%') || parseFloat(written) > 1 ? 100 : 1), 0, 1);

function saturate([r, g, b, a]: Rgba, factor: number): Rgba {
  const gray = (Math.max(r, g, b) + Math.min(r, g, b)) / 2;
  const spread = (channel: number): number => clamp(gray + (channel - gray) * factor, 0, 255);
  return [spread(r), spread(g), spread(b), a];
}

function withoutVariables(text: string, lookup: VariableLookup, depth = 0): string {
  if (depth > MAX_DEPTH) return '';
  return replaceCalls(text, /(^|[^\w-])(var)\(/, (_, [name = '', ...fallback]) =>
    withoutVariables(lookup(name).trim() || fallback.join(), lookup, depth + 1),
  );
}

/**
 * Turns token paths and `alpha()`, `darken()`, `lighten()`, `mix()`, `saturate()` and
 * `desaturate()` into CSS. Where `canMix`, the result still follows its variables.
 */
export function expandColor(
  written: string,
  lookup: VariableLookup,
  canMix: boolean,
  depth = 0,
): string {
  if (depth > MAX_DEPTH) return '';
  const token = own(themeTokens(), written.replace(/^theme:/, ''));
  // Jinja prints an `rgb_color` attribute with brackets of its own.
  const text = withThemeFallbacks(String(token ?? written)).replace(
    /(rgba?)\(\s*[([]([^()[\]]*)[)\]]/g,
    '$1($2',
  );
  const calls = /(^|[^\w-])(alpha|darken|lighten|mix|saturate|desaturate)\(/;

  const expanded = replaceCalls(text, calls, (name, parts) => {
    const inner = (part = '', mixes = canMix): string =>
      expandColor(part, lookup, mixes, depth + 1);
    const amount = fractionOf(parts[name === 'mix' ? 2 : 1]);
    if (name.endsWith('saturate')) {
      const base = parseColor(inner(parts[0], false));
      return base ? rgbaText(saturate(base, name === 'saturate' ? 1 + amount : 1 - amount)) : '';
    }
    const from = inner(parts[0]);
    const to = name === 'mix' ? inner(parts[1]) : (MIXED_WITH[name] ?? '#00000000');
    const fraction = name === 'alpha' ? 1 - amount : amount;
    if (canMix) return `color-mix(in srgb, ${from}, ${to} ${+(fraction * 100).toFixed(2)}%)`;
    const [start, end] = [parseColor(from), parseColor(to)];
    return start && end ? rgbaText(mixColors(start, end, fraction)) : '';
  });
  return canMix || depth === 0 ? expanded : withoutVariables(expanded, lookup);
}

/** The numbers behind a colour, with its variables as they are now. */
export const colorChannels = (written: string, lookup: VariableLookup): Rgba | undefined =>
  parseColor(expandColor(written, lookup, false, 1));
