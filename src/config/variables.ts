import { getPath, hasOwn, isDict, toList, type Dict, type Path } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { refuse } from './errors.js';
import { mapMembers } from './field.js';
import { didYouMean } from './suggest.js';
import { isTemplate } from './template-syntax.js';

/** Variables are written as one map, or as a list of small maps. */
export const toVariables = (written: unknown): Dict =>
  Object.fromEntries(toList(written).filter(isDict).flatMap(Object.entries));

const PLACEHOLDER = /\[\[\s*([A-Za-z_][\w-]*(?:\.[\w-]+)*)\s*\]\]/g;
const MAX_TEXT = 100_000;

/** Replaces `[[name]]` in a template's body. A value that is only a placeholder keeps its type. */
export function substitute(body: unknown, variables: Dict, at: Path, template: string): unknown {
  const resolved = new Map<string, unknown>();

  const valueOf = (name: string, chain: string[]): unknown => {
    if (chain.includes(name)) {
      refuse(at, t('validation.variable_loop', { chain: [...chain, name].join(' → ') }));
    }
    if (!resolved.has(name)) resolved.set(name, fill(variables[name], [...chain, name]));
    return resolved.get(name);
  };

  const fillText = (text: string, chain: string[]): unknown => {
    let whole: [unknown] | undefined;
    const filled = text.replace(PLACEHOLDER, (written, reference: string, offset: number) => {
      const [name = '', ...rest] = reference.split('.');
      if (text[offset - 1] === '[' && text[offset + written.length] === ']') {
        // `[[[ x ]]]` is JavaScript, but `states[[[x]]]` and `[[[x]]]` of a variable are not.
        if (!hasOwn(variables, name) || /\s/.test(written)) return written;
      }
      if (!hasOwn(variables, name)) {
        // In JavaScript and Jinja, `[[x]]` can be a list in a list.
        if (isTemplate(text)) return written;
        const hint = didYouMean(name, Object.keys(variables));
        refuse(at, t('validation.template.needs_variable', { template, name }) + hint);
      }
      const value = getPath(valueOf(name, chain), rest);
      if (written === text) whole = [value];
      if (whole || value == null) return '';
      return typeof value === 'object' ? JSON.stringify(value) : String(value);
    });
    if (filled.length > MAX_TEXT && filled !== text) {
      refuse(at, t('validation.template.text_too_long', { template, limit: MAX_TEXT }));
    }
    return whole ? whole[0] : filled;
  };

  const fill = (value: unknown, chain: string[]): unknown =>
    typeof value === 'string'
      ? fillText(value, chain)
      : mapMembers(value, (member) => fill(member, chain));

  return fill(body, []);
}
