import { errorMessage } from '../../core/log.js';
import type { DecimalMark } from '../../core/number.js';
import { maskedState } from '../../hass/display.js';
import type { HassEntity, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import type { Column } from './columns.js';
import { BLANK, contentOf, joinContent, print, unguarded } from './content.js';
import type { Content, Guard } from './content.js';
import { FORMATTERS } from './formats.js';
import type { Found } from './selectors.js';
import {
  ABSENT,
  isUnavailable,
  Kind,
  numberKey,
  sortKey,
  withUnit,
  type SortKey,
} from './sort-key.js';

/** One of the values in a cell. Most cells have one. */
export interface Part extends Found {
  /** The value was taken from an item of a list. */
  listed?: boolean;
}

export interface Cell {
  /** After `fmt` and `modify`, without prefix and suffix. */
  value: unknown;
  content: Content;
  /** With prefix and suffix. */
  shown: Content;
  /** Nothing was found, and `modify` made nothing of it. */
  missing?: boolean;
  /** Draw the entity's own icon. */
  stateIcon?: boolean;
  error?: string;
}

const MISSING: Cell = { value: undefined, content: BLANK, shown: BLANK, missing: true };
const EMPTY: Cell = { value: undefined, content: BLANK, shown: BLANK };

export const isEmpty = (value: unknown): boolean =>
  value == null || (Array.isArray(value) && value.length === 0);

/** A cell's data, before `fmt` and `modify`. */
export function rawValue(column: Column, parts: readonly Part[]): unknown {
  if (parts.length < 2) return parts[0]?.value;
  const present = parts.filter((part) => !isEmpty(part.value));
  return present.length
    ? present.map((part) => print(part.value)).join(column.delimiter.text)
    : undefined;
}

function formatAsHa(part: Part, entity: HassEntity | undefined, hass: HomeAssistant): unknown {
  const { value, origin } = part;
  if (!entity || isEmpty(value) || part.listed) return value;
  if (origin === 'state') return maskedState(entity) ?? hass.formatEntityState(entity);
  // HA would print a list or a map, which `modify` could then no longer look into.
  if (typeof origin !== 'object' || typeof value === 'object') return value;
  return hass.formatEntityAttributeValue(entity, origin.attribute);
}

export function computeCell(
  column: Column,
  parts: readonly Part[],
  entity: HassEntity | undefined,
  hass: HomeAssistant,
): Cell {
  const { formatter, modifier, delimiter, fault } = column;
  if (fault) return { ...EMPTY, error: fault };
  const raw = rawValue(column, parts);
  const absent = parts.length > 0 && isEmpty(raw);
  const [first] = parts;
  if (parts.length === 1 && first?.origin === 'icon' && entity && !modifier) {
    return { ...EMPTY, value: raw, stateIcon: true };
  }

  const now = Date.now();
  const values = parts.map((part) => {
    const value = column.autoFormat ? formatAsHa(part, entity, hass) : part.value;
    return (guard: Guard): unknown =>
      part.origin === 'icon' && !formatter ? FORMATTERS.icon.show(value, now) : guard(value);
  });
  const gather = (guard: Guard): unknown => {
    if (values.length < 2) return values.length ? values[0]?.(guard) : '';
    const each = values.map((value) => value(guard));
    // Code that splits the cell again needs every value in its place.
    const kept = modifier ? each.map((it) => it ?? 'null') : each.filter((it) => !isEmpty(it));
    return kept.map(print).join(delimiter.html ?? guard(delimiter.text));
  };
  const produce = (guard: Guard): unknown => {
    let x = gather(guard);
    if (formatter && !absent) x = formatter.show(x, now);
    if (!modifier) return x;
    // Configs test for a missing attribute with `x.length == 0` as well as with `x || …`.
    if (x === undefined && !first?.listed) x = '';
    return modifier.run(x, modifier.readsEntity ? guard(entity) : entity);
  };

  try {
    const value = produce(unguarded);
    const content = contentOf(value, produce);
    // Arithmetic fails on "1,200.5 kWh", so such code gets the plain value.
    if (column.autoFormat && modifier && /\bNaN\b/.test(content.text) && !isUnavailable(raw))
      return computeCell({ ...column, autoFormat: false }, parts, entity, hass);
    const isNaN = content.text === 'NaN' && raw !== 'NaN';
    if (isEmpty(value) || (absent && (isNaN || value === '' || !modifier))) return MISSING;
    if (isUnavailable(raw) && (isNaN || !modifier || value === raw)) {
      const word = isNaN || formatter ? { text: print(raw) } : content;
      return { value: raw, content: word, shown: word };
    }
    if (isNaN) return EMPTY;
    return { value, content, shown: joinContent(column.prefix, content, column.suffix) };
  } catch (error) {
    // Code written for a value cannot be blamed for having none.
    if (absent && error instanceof TypeError) return MISSING;
    return {
      ...EMPTY,
      error: t('cards.table.column_failed', {
        column: column.title,
        option: 'modify',
        reason: errorMessage(error),
      }),
    };
  }
}

/** What a sort key depends on besides its cell. */
export interface KeyContext {
  now: number;
  mark?: DecimalMark;
  /** The unit of the raw value. */
  unit?: string;
}

/** In German, `1.200` made from 1200 is that number still, though a state written so would be 1.2. */
function withoutGrouping(text: string, rawKey: SortKey): string {
  const ungrouped = text.replace(/^-?\d{1,3}(\.\d{3})+(?![\d,])/, (digits) =>
    digits.replace(/\./g, ''),
  );
  return Math.abs(parseFloat(ungrouped) - rawKey.number) < 1 && rawKey.kind === Kind.number
    ? ungrouped
    : text;
}

/** `cell` is asked for only if needed, so sorting formats no rows that are out of sight. */
export function computeKey(
  column: Column,
  raw: unknown,
  cell: () => Cell,
  { now, mark, unit }: KeyContext,
): SortKey {
  const { formatter, modifier, sortAs, config } = column;
  const rawKey = withUnit(sortKey(raw, sortAs, mark), unit);
  if (config.sort_unmodified) return rawKey;
  if (!modifier) {
    if (formatter?.measure) return isEmpty(raw) ? ABSENT : numberKey(formatter.measure(raw, now));
    if (!formatter && (!column.autoFormat || rawKey.kind !== Kind.text)) return rawKey;
  }
  const { value, content, stateIcon } = cell();
  const text = mark === ',' ? withoutGrouping(content.text, rawKey) : content.text;
  const read = sortKey(typeof value === 'string' ? text : value, sortAs, mark);
  // What `modify` makes may be in any unit, but `fmt: number` leaves the unit as it is.
  const key = !modifier && config.fmt === 'number' ? withUnit(read, rawKey.unit) : read;
  const isPlainNumber = key.kind === Kind.number && !key.text;
  if (isPlainNumber || key.kind === Kind.date) return key;
  if (isUnavailable(raw)) return ABSENT;
  // A picture says nothing to sort by, and 28/01 says less than the date it was made from.
  if (stateIcon || (content.html && !content.text.trim())) return rawKey;
  const isRewrittenDate = rawKey.kind === Kind.date && !column.timed && /\d/.test(content.text);
  return isRewrittenDate && config.sort_unmodified !== false ? rawKey : key;
}
