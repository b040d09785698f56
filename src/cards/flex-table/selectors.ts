import { hasOwn, isDict, own, type Dict } from '../../core/objects.js';
import { maskedState } from '../../hass/display.js';
import type { HassEntity, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { compileRegex } from './patterns.js';
import { areaOf, deviceName, deviceOf, floorOf } from './registry.js';
import type { ColumnConfig } from './schema.js';

/** What gives one row, or one for each item of its lists. */
export interface Source {
  key: string;
  entityId?: string;
  entity?: HassEntity;
  name?: string;
  /** An action's response or static data. Its keys win over the entity's. */
  data?: Dict;
}

export interface Found {
  value: unknown;
  /** The list that the value, itself a list then, was gathered from. */
  items?: unknown[];
  /** Set for a list that is one value, such as a device's connections. */
  whole?: boolean;
  /** What the value is to HA's formatters. */
  origin?: 'state' | 'icon' | { attribute: string };
}

export type Selector = (source: Source, hass: HomeAssistant) => Found;

const NOTHING: Found = { value: undefined };
const NOT_REGISTERED = '-';

type Lookup = (hass: HomeAssistant, entityId: string) => unknown;
const DEVICE_KEYS = [
  'hw_version',
  'sw_version',
  'manufacturer',
  'model',
  'serial_number',
  'configuration_url',
  'connections',
  'identifiers',
];
const REGISTRY_KEYWORDS: Record<string, Lookup> = {
  area: (hass, id) => areaOf(hass, id)?.name,
  floor: (hass, id) => floorOf(hass, id)?.name,
  platform: (hass, id) => own(hass.entities, id)?.platform,
  device: (hass, id) => deviceName(deviceOf(hass, id)),
  device_via_device: (hass, id) =>
    deviceName(own(hass.devices, String(deviceOf(hass, id)?.via_device_id))),
  ...Object.fromEntries(
    DEVICE_KEYS.map((key): [string, Lookup] => [
      `device_${key}`,
      (hass, id) => deviceOf(hass, id)?.[key],
    ]),
  ),
};

export const readsRegistry = (selector: string): boolean => hasOwn(REGISTRY_KEYWORDS, selector);

/** A number picks from a list; any other key is looked up in each of its items. */
function walk(root: unknown, path: readonly string[]): Found {
  let value = root;
  for (const [at, key] of path.entries()) {
    if (Array.isArray(value) && !/^\d+$/.test(key)) {
      const rest = path.slice(at);
      return { value: value.map((item) => walk(item, rest).value), items: value };
    }
    if (typeof value !== 'object' || value === null) return NOTHING;
    value = own(value as Dict, key);
  }
  return { value };
}

function attribute({ data, entity }: Source, key: string | undefined): Found {
  if (key === undefined) return NOTHING;
  if (data && hasOwn(data, key)) return { value: data[key] };
  return { value: own(entity?.attributes, key), origin: { attribute: key } };
}

const SPECIAL: Record<string, (source: Source) => Found> = {
  name: ({ name, entity, entityId }) => ({
    value: name ?? entity?.attributes.friendly_name ?? entity?.attributes.name ?? entityId,
  }),
  entity_id: ({ entityId }) => ({ value: entityId }),
  object_id: ({ entityId }) => ({ value: entityId?.slice(entityId.indexOf('.') + 1) }),
  state: ({ entity }) => ({
    value: entity && (maskedState(entity) ?? entity.state),
    origin: 'state',
  }),
  icon: ({ entity }) => ({ value: entity && (entity.attributes.icon ?? ''), origin: 'icon' }),
  _state: (source) => attribute(source, 'state'),
  _name: (source) => attribute(source, 'name'),
};

function dataSelector(key: string): Selector {
  const path = key.split('.');
  const head = path[0] as string;
  const special = own(SPECIAL, key);
  const registered = own(REGISTRY_KEYWORDS, key);
  return (source, hass) => {
    const { data, entity, entityId } = source;
    if (data && hasOwn(data, key)) return { value: data[key] };
    if (data && hasOwn(data, head)) return walk(data, path);
    if (special) return special(source);
    if (entity) {
      if (hasOwn(entity, key)) return walk(entity, path);
      if (hasOwn(entity.attributes, key)) return attribute(source, key);
      if (hasOwn(entity.attributes, head)) return walk(entity.attributes, path);
      if (hasOwn(entity, head)) return walk(entity, path);
    }
    if (!registered || !entityId) return NOTHING;
    return { value: registered(hass, entityId) ?? NOT_REGISTERED, whole: true };
  };
}

function attrSelector(pattern: string): Selector {
  const regex = compileRegex(`^(?:${compileRegex(pattern).source})$`);
  // A pattern with an anchor of its own, such as ^batt, leaves its other end open.
  const anchored = /^\^|\$$/.test(pattern) ? compileRegex(pattern) : undefined;
  return (source) => {
    const keys = Object.keys(source.data ?? source.entity?.attributes ?? {});
    if (keys.includes(pattern)) return attribute(source, pattern);
    return attribute(
      source,
      keys.find((key) => regex.test(key)) ?? keys.find((key) => anchored?.test(key)),
    );
  };
}

const asOneValue =
  (selector: Selector): Selector =>
  (source, hass) => ({ ...selector(source, hass), whole: true });

/** The kind and the key of each value that a column shows. */
export function selectorsOf(column: ColumnConfig): string[][] {
  if (column.data) return column.data.split(',').map((key) => ['data', key.trim()]);
  if (column.multi) return column.multi;
  const kind = (['attr', 'prop', 'attr_as_list'] as const).find((each) => column[each]);
  return kind ? [[kind, column[kind] as string]] : [];
}

export function compileSelector([kind, key]: string[]): Selector {
  if (key !== undefined) {
    if (kind === 'data') return dataSelector(key);
    if (kind === 'prop') return asOneValue(dataSelector(key));
    if (kind === 'attr') return asOneValue(attrSelector(key));
    if (kind === 'attr_as_list') return (source) => ({ value: attribute(source, key).value ?? [] });
  }
  throw new Error(t('cards.table.bad_multi'));
}

/** The entity that an item of a list is about, if it names one. */
export function entityIdIn(item: unknown): string | undefined {
  const id = isDict(item) ? (item.entity_id ?? item.entity) : undefined;
  return typeof id === 'string' && /^\w+\.\w+$/.test(id) ? id : undefined;
}
