import { childField, membersOf, type Field } from '../config/field.js';
import { isTemplate } from '../config/template-syntax.js';
import { getPath, isDict, type Dict, type Path } from '../core/objects.js';

/** A template, and where it stands in a config. */
export interface Site {
  path: Path;
  source: string;
  /** Missing under a key that the schema does not know. */
  field?: Field;
  /** The entity of the nearest part that names one of its own. */
  entity?: string;
  /** The `display_format` of a text field. */
  format?: string;
  /** It lies under a `later` field, so the card does not evaluate it by itself. */
  isLater: boolean;
}

const isOtherCard = (key: string | number, field: Field | undefined): boolean =>
  field ? field.kind === 'card' : key === 'card' || key === 'cards';

/** Every template in `value`. Those of other cards inside it count as `later`. */
export function templatesIn(value: unknown, field: Field | undefined): Site[] {
  const sites: Site[] = [];
  const path: (string | number)[] = [];

  const visit = (
    member: unknown,
    memberField: Field | undefined,
    around: Pick<Site, 'entity' | 'format' | 'isLater'>,
  ): void => {
    if (isTemplate(member)) {
      sites.push({ ...around, path: [...path], source: member, field: memberField });
    }
    if (typeof member !== 'object') return;
    const { entity, display_format: format = getPath(member, ['default', 'display_format']) } = (
      isDict(member) ? member : {}
    ) as Dict;
    const hasEntity = path.length && entity && childField(memberField, 'entity')?.kind === 'entity';
    for (const [key, child] of membersOf(member)) {
      if (typeof child !== 'object' && !isTemplate(child)) continue;
      const field = childField(memberField, key);
      path.push(key);
      visit(child, field, {
        entity: hasEntity && key !== 'entity' ? String(entity) : around.entity,
        format: typeof format === 'string' ? format : around.format,
        isLater:
          around.isLater || (field !== memberField && !!field?.later) || isOtherCard(key, field),
      });
      path.pop();
    }
  };

  visit(value, field, { isLater: false });
  return sites;
}

/** `value` with a result at each site. An `undefined` result takes its key or list item out. */
export function withResults(value: unknown, sites: Site[], results: unknown[]): unknown {
  const put = (into: unknown, [key, ...rest]: Path, result: unknown): unknown => {
    if (key === undefined) return result;
    const child = put((into as Dict)[key], rest, result);
    if (Array.isArray(into)) {
      const list = [...(into as unknown[])];
      list.splice(key as number, 1, ...(child === undefined ? [] : [child]));
      return list;
    }
    const map = { ...(into as Dict), [key]: child };
    if (child === undefined) delete map[key];
    return map;
  };
  // Backwards, so that taking an item out moves none that is still to come.
  return sites.reduceRight((filled, site, at) => put(filled, site.path, results[at]), value);
}
