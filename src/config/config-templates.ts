import { hasOwn, isDict, omit, own, toList, type Dict, type Path } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { refuse } from './errors.js';
import { childField, isOpen, knownKeys, mapMembers, membersOf, type Field } from './field.js';
import { checkLimits, MAX_VALUES } from './limits.js';
import { merge } from './merge.js';
import { didYouMean } from './suggest.js';
import { isTemplate } from './template-syntax.js';
import { substitute, toVariables } from './variables.js';

const MAX_CHAIN = 20;

interface Use {
  name: string;
  variables: Dict;
}

/** The templates that `value` names in its `template` key. */
function usesOf(value: unknown, field: Field | undefined, isRoot: boolean): Use[] {
  if (!isDict(value) || value.template == null) return [];
  // Some maps, such as a rule's condition, have a `template` option of their own.
  if (!isRoot && knownKeys(field).includes('template')) {
    const isName = typeof value.template === 'string' && /^[\w-]+$/.test(value.template);
    if (!isName && typeof value.template !== 'object') return [];
  }
  return toList<unknown>(value.template).flatMap((use) => {
    if (typeof use === 'string' && !isTemplate(use)) return [{ name: use, variables: {} }];
    if (!isDict(use) || typeof use.name !== 'string') return [];
    return [{ name: use.name, variables: toVariables(use.variables) }];
  });
}

/** Other cards and free-form data may use `template` for their own ends. */
const isForeign = (field: Field | undefined, key: string | number): boolean =>
  field ? isOpen(field) : key === 'card' || key === 'cards';

export function usesTemplates(value: unknown, field: Field | undefined, isRoot = true): boolean {
  return (
    usesOf(value, field, isRoot).length > 0 ||
    membersOf(value).some(([key, member]) => {
      if (typeof member !== 'object') return false;
      const child = childField(field, key);
      return !isForeign(child, key) && usesTemplates(member, child, false);
    })
  );
}

function readDefinition(definition: unknown): { body: unknown; defaults: Dict } {
  if (!isDict(definition)) return { body: definition, defaults: {} };
  const header = definition.template;
  if (isDict(header) && !header.name) {
    const part = typeof header.type === 'string' ? own(definition, header.type) : undefined;
    return { body: part ?? omit(definition, ['template']), defaults: toVariables(header.defaults) };
  }
  const rest = omit(definition, ['defaults']);
  // A list has no room for `defaults`, so it may stand under `value`.
  const isWrapped = Object.keys(rest).join() === 'value';
  return { body: isWrapped ? rest.value : rest, defaults: toVariables(definition.defaults) };
}

export interface Expansion {
  config: Dict;
  /** What each template added and where, lowest first. */
  layers: { name: string; path: Path; value: unknown }[];
}

/**
 * Replaces every `template:` in a card's config by what it names in `library`. Whole cards pass
 * through `normalize` before they merge, so that one spelling can override another.
 */
export function expandTemplates(
  config: Dict,
  root: Field,
  library: Dict,
  normalize = (card: Dict): Dict => card,
): Expansion {
  const layers: Expansion['layers'] = [];
  let visited = 0;

  const expand = (
    value: unknown,
    field: Field | undefined,
    path: Path,
    inherited: Dict,
    chain: string[],
  ): unknown => {
    if (++visited > MAX_VALUES)
      refuse([], t('validation.template.too_large', { limit: MAX_VALUES }));
    const isRoot = path.length === 0;
    const uses = usesOf(value, field, isRoot);
    const passed = isDict(value) && (isRoot || uses.length) ? toVariables(value.variables) : {};
    const variables = { ...inherited, ...passed };
    const written = uses.length ? omit(value as Dict, ['template', 'variables']) : value;

    let below: unknown;
    for (const use of uses) {
      const trail = [...chain, use.name];
      const shown = trail.join(' → ');
      const at = [...path, 'template'];
      if (chain.includes(use.name)) refuse(at, t('validation.template.loop', { chain: shown }));
      if (trail.length > MAX_CHAIN)
        refuse(at, t('validation.template.too_deep', { limit: MAX_CHAIN, chain: shown }));
      if (!hasOwn(library, use.name)) {
        const via = chain.length ? ` (${shown})` : '';
        const hint = didYouMean(use.name, Object.keys(library));
        refuse(at, t('validation.template.unknown', { name: use.name, via }) + hint);
      }
      checkLimits(library[use.name]);
      const { body, defaults } = readDefinition(library[use.name]);
      const given = { ...defaults, ...variables, ...use.variables };
      const filled = substitute(body, { ...bodyVariables(body), ...given }, at, use.name);
      checkLimits(filled);
      let part = expand(filled, field, path, given, trail);
      layers.push({ name: use.name, path, value: filled });
      // A whole card's variables stay, for its JavaScript and Jinja to read.
      if (isRoot && !isDict(part))
        refuse(at, t('validation.template.not_card', { name: use.name }));
      if (isRoot) part = withVariables(normalize(part as Dict), defaults, use.variables);
      below = merge(below, part, field);
    }

    const ownPart = mapMembers(written, (member, key) => {
      const child = childField(field, key);
      return isForeign(child, key)
        ? member
        : expand(member, child, [...path, key], variables, chain);
    });
    if (!uses.length) return ownPart;
    if (isRoot) return withVariables(merge(below, normalize(ownPart as Dict), field), {}, passed);
    return Object.keys(ownPart as Dict).length ? merge(below, ownPart, field) : below;
  };

  return { config: expand(config, root, [], {}, []) as Dict, layers };
}

const bodyVariables = (body: unknown): Dict => (isDict(body) ? toVariables(body.variables) : {});

function withVariables(card: Dict, below: Dict, above: Dict): Dict {
  const variables = { ...below, ...toVariables(card.variables), ...above };
  return Object.keys(variables).length ? { ...card, variables } : card;
}
