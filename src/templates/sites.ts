import {
  defersTemplates,
  childField,
  forMembers,
  mapMembers,
  membersOf,
  type Field,
} from '../config/field.js';
import { isTemplate } from '../config/template-syntax.js';
import { getPath, isDict, type Dict, type Path } from '../core/objects.js';

/** A template, and where it stands in a config. */
export interface Site {
  path: Path;
  source: string;
  /** The template's field, unless it is under a key that the schema does not know. */
  field?: Field;
  /** The entity of the nearest part that names one of its own. */
  entity?: string;
  /** The `display_format` of a text field. */
  format?: string;
  /** It lies under a `deferred` field, so the card does not evaluate it by itself. */
  isDeferred: boolean;
}

const isOtherCard = (key: string | number, field: Field | undefined): boolean =>
  field ? field.kind === 'card' : key === 'card' || key === 'cards';

/** Where pop-ups, such as browser_mod's, take a card. */
const CARD_KEY = /^(content|element|\w+_card)$/;

const opensPopUp = ({ action, perform_action, service }: Dict): boolean =>
  action === 'fire-dom-event' || String(perform_action ?? service).startsWith('browser_mod.');

/** The type of the card that `value` is, if it is one. An action's data may have a `type` too. */
function cardTypeOf(value: Dict, key: unknown, inPopUp: boolean): string | undefined {
  const { type } = value;
  if (typeof type !== 'string') return undefined;
  return type.startsWith('custom:') || (inPopUp && CARD_KEY.test(String(key))) ? type : undefined;
}

/** Whether a card inside an action runs this template. One that it cannot run is the action's. */
function isCardsOwn(source: string, key: unknown, cardType: string | undefined): boolean {
  // An `entity` that is a template is how the card that opens a pop-up hands on its own.
  if (!cardType || key === 'entity') return false;
  if (cardType.startsWith('custom:lcards-') || /\{[{%]/.test(source)) return true;
  return cardType.startsWith('custom:') && source.includes('[[[');
}

/** What a member takes from the maps around it. */
interface Surroundings extends Pick<Site, 'entity' | 'format' | 'isDeferred'> {
  /** Set inside an action. */
  action?: { opensPopUp: boolean; cardType?: string };
}

function actionAround(
  value: unknown,
  key: unknown,
  field: Field | undefined,
  outer: Surroundings['action'],
): Surroundings['action'] {
  if (!isDict(value) || (!outer && field?.kind !== 'action')) return outer;
  const inPopUp = !!outer?.opensPopUp || opensPopUp(value);
  return { opensPopUp: inPopUp, cardType: cardTypeOf(value, key, inPopUp) ?? outer?.cardType };
}

/** Every template in `value`. Those of other cards inside it count as `deferred`. */
export function templatesIn(value: unknown, field: Field | undefined): Site[] {
  const sites: Site[] = [];
  const path: (string | number)[] = [];

  const visit = (
    member: unknown,
    memberField: Field | undefined,
    { action: outerAction, ...inherited }: Surroundings,
  ): void => {
    const ownKey = path[path.length - 1];
    if (isTemplate(member)) {
      const isDeferred = inherited.isDeferred || isCardsOwn(member, ownKey, outerAction?.cardType);
      sites.push({ ...inherited, isDeferred, path: [...path], source: member, field: memberField });
    }
    if (typeof member !== 'object') return;
    const { entity, display_format: format = getPath(member, ['default', 'display_format']) } = (
      isDict(member) ? member : {}
    ) as Dict;
    const hasEntity = path.length && entity && childField(memberField, 'entity')?.kind === 'entity';
    const action = actionAround(member, ownKey, memberField, outerAction);
    forMembers(member, (child, key) => {
      if (typeof child !== 'object' && !isTemplate(child)) return;
      const field = childField(memberField, key);
      path.push(key);
      visit(child, field, {
        action,
        entity: hasEntity && key !== 'entity' ? String(entity) : inherited.entity,
        format: typeof format === 'string' ? format : inherited.format,
        isDeferred:
          inherited.isDeferred ||
          (field !== memberField && defersTemplates(field)) ||
          isOtherCard(key, field),
      });
      path.pop();
    });
  };

  visit(value, field, { isDeferred: false });
  return sites;
}

/** Marks a key or list item for `withoutDropped` to remove. */
const DROPPED = Symbol();

function withValueAt(
  into: unknown,
  [key, ...rest]: Path,
  result: unknown,
  isRequired = false,
): unknown {
  if (key === undefined) return result;
  if (into === DROPPED) return into;
  const child = withValueAt((into as Dict)[key], rest, result, isRequired);
  if (child === undefined && isRequired && !rest.length) return DROPPED;
  return Object.assign(Array.isArray(into) ? [...(into as unknown[])] : { ...(into as Dict) }, {
    [key]: child === undefined ? DROPPED : child,
  });
}

function withoutDropped(value: unknown): unknown {
  const inner = mapMembers(value, withoutDropped);
  const kept = membersOf(inner).filter(([, member]) => member !== DROPPED);
  if (kept.length === membersOf(inner).length) return inner;
  return Array.isArray(inner) ? kept.map(([, member]) => member) : Object.fromEntries(kept);
}

/**
 * `value` with a result at each site. An `undefined` result removes its key or list item. If
 * that option is required, the map that holds it is removed too.
 */
export function withResults(value: unknown, sites: Site[], results: unknown[]): unknown {
  const filled = sites.reduce((into, { path, field }, at) => {
    const result = results[at] ?? (field?.required && field.item ? [] : results[at]);
    return withValueAt(into, path, result, field?.required && path.length > 1);
  }, value);
  return results.includes(undefined) ? withoutDropped(filled) : filled;
}
