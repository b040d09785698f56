import { toList } from '../core/objects.js';
import type { TargetConfig } from './fields.js';

/** How a card is known to rules. */
export interface Identity {
  id?: string;
  kind: string;
  tags: readonly string[];
}

/** A card that fits any part is selected, unless its id is excluded. */
export interface Selector {
  all?: boolean;
  ids: string[];
  tags: string[];
  types: string[];
  pattern?: RegExp;
  exclude: string[];
}

/** `*`, `#id`, `.tag`, `tag:nav`, `type:button`, `pattern:^deck`, or a bare id. */
function readShorthand(written: string): TargetConfig {
  if (written === '*' || written === 'all') return { all: true };
  const [, prefix = '#', name = ''] =
    /^([#.]|(?:id|tag|type|pattern):)?(.*?):?$/.exec(written) ?? [];
  if (prefix === 'pattern:') return { pattern: name };
  if (prefix === 'type:') return { types: [name] };
  if (prefix === '.' || prefix === 'tag:') return { tags: [name] };
  return { ids: [name] };
}

/** Throws a SyntaxError for a pattern that is no regular expression. */
export function toSelector(written: string | TargetConfig, exclude: string[] = []): Selector {
  const target = typeof written === 'string' ? readShorthand(written) : written;
  const both = (many: unknown, one: unknown): string[] =>
    [...toList(many), ...toList(one)].map(String);
  return {
    all: target.all,
    ids: both(target.ids, target.id),
    tags: both(target.tags, target.tag),
    types: both(target.types, target.type).map((type) => type.replace(/^(custom:)?(lcards-)?/, '')),
    pattern: target.pattern ? new RegExp(target.pattern) : undefined,
    exclude,
  };
}

export function selects(selector: Selector, { id, kind, tags }: Identity): boolean {
  if (id !== undefined && selector.exclude.includes(id)) return false;
  return (
    selector.all ||
    selector.types.includes(kind) ||
    tags.some((tag) => selector.tags.includes(tag)) ||
    (id !== undefined && (selector.ids.includes(id) || !!selector.pattern?.test(id)))
  );
}
