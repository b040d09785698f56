import { mapMembers } from '../../config/field.js';

/** Jinja and JavaScript reach the same values as `cell[n]` and `col[n]`, so they are skipped. */
const REFERENCE = /\{\{[^]*?\}\}|\{%[^]*?%\}|\[\[\[[^]*?\]\]\](?!\])|(cell|col)\[(\d+)\]/g;

/**
 * Turns `cell[2]` into a token. A cell's text then arrives as the result of a template, which is
 * never evaluated again; pasted into the action, it would be.
 */
export function withReferenceTokens(value: unknown): unknown {
  if (typeof value !== 'string') return mapMembers(value, withReferenceTokens);
  return value.replace(REFERENCE, (written, list?: string, index?: string) =>
    list ? `{option.${list}.${index}}` : written,
  );
}

export const hasReference = (text: string | undefined): boolean => !!text?.includes('{option.');
