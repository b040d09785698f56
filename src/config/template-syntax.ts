/** Tokens such as `{entity.state}`, `{theme:colors.ui.primary}` and `{ds:temp:.1f}`. */
export const TOKEN =
  /\{((?:entity|states|variables|config|user|option|alert)\.[^{}\n]+|(?:theme|ds|datasource):[^{}\n]+)\}/;

const ANY_TEMPLATE = new RegExp(`\\{\\{|\\{%|\\{#[^]*#\\}|\\[\\[\\[|${TOKEN.source}`);

export const isTemplate = (value: unknown): value is string =>
  typeof value === 'string' && ANY_TEMPLATE.test(value);

/** A value that shows `text` just so. Text that looks like a template is put in Jinja's quotes. */
export const plainText = (text: string): string =>
  isTemplate(text) ? `{{ "${text.replace(/["\\]/g, '\\$&')}" }}` : text;
