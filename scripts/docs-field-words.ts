// What the manual says of one field.
import type { Field } from '../src/config/field.js';

export type Entries = Record<string, Field>;

export const code = (text: string): string => `\`${text}\``;
const cell = (text: string): string => text.replace(/[|<*]|\[\[|__/g, '\\$&');
export const listed = (entries: Entries): [string, Field][] =>
  Object.entries(entries).filter(([, field]) => !field.hidden);
/** Such as the four sides: the names say it all. */
const isPlain = (entries: Entries): boolean =>
  listed(entries).every(([, field]) => !field.doc && !nestedIn(field) && !field.choices);

/** The options inside a field, and how their paths go on from its own. */
export function nestedIn(field: Field): { step: string; entries: Entries } | undefined {
  if (/^(action|color|card)$/.test(field.kind)) return undefined;
  const inner = field.item ?? field.rest;
  if (inner) {
    const nested = nestedIn(inner);
    return nested && { ...nested, step: (field.item ? '[]' : '.NAME') + nested.step };
  }
  if (field.variants) return field.variants.map(nestedIn).find(Boolean);
  return field.entries && !isPlain(field.entries)
    ? { step: '', entries: field.entries }
    : undefined;
}

const WORDS: Partial<Record<Field['kind'], string>> = {
  string: 'text',
  color: 'colour',
  anything: 'any',
};

export function takes(field: Field): string {
  const { kind, choices, min, max, item, rest, entries, variants } = field;
  if (choices) return choices.map(code).join(' ');
  if (kind === 'number' && (min !== undefined || max !== undefined)) {
    return max === undefined
      ? `number ≥ ${min}`
      : min === undefined
        ? `number ≤ ${max}`
        : `${min} to ${max}`;
  }
  if (kind === 'anything' && field.accepts.includes('map')) return 'map';
  if (kind === 'list' && item) return nestedIn(item) ? 'list' : `list of ${takes(item)}`;
  if (kind === 'object' && rest) return nestedIn(rest) ? 'map' : `map of ${takes(rest)}`;
  if (kind === 'object' && entries) {
    return isPlain(entries)
      ? code(
          `{${listed(entries)
            .map(([key]) => key)
            .join(', ')}}`,
        )
      : 'map';
  }
  if (kind !== 'either' || !variants) return WORDS[kind] ?? kind;
  if (field.widen && variants[0] && variants[1]?.rest) return `${takes(variants[0])}, or by state`;
  return [...new Set(variants.map(takes))].join(', or ');
}

export function describe(field: Field): string {
  const { doc = '', required, default: value } = field;
  const written = typeof value === 'string' ? value : JSON.stringify(value);
  const isShown = value !== undefined && !/^(\{\}|\[\]|)$/.test(written);
  return [required && '**Required.**', cell(doc), isShown && `Default: ${code(written)}.`]
    .filter(Boolean)
    .join(' ');
}
