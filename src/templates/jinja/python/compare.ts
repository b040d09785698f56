import { leaveToServer, leaveToServerUnless, raise, spendSteps } from './run.js';
import {
  asText,
  defined,
  Dict,
  isScalar,
  iterate,
  numberIn,
  PyObject,
  Sequence,
  typeName,
  Undefined,
  type Value,
} from './values.js';

const kindOf = (value: Value): string | undefined =>
  Array.isArray(value) ? 'list' : value instanceof Sequence ? value.kind : undefined;
const itemsOf = (value: Value): Value[] =>
  value instanceof Sequence ? value.items : (value as Value[]);

/** A text from JSON that in HA may be a date, a time or both. */
export class DateText extends PyObject {
  constructor(readonly value: string) {
    super();
  }
  override text(): string {
    // Python prints a datetime with a space for the T.
    return this.value.includes('T') ? leaveToServer() : this.value;
  }
}

export function equal(a: Value, b: Value): boolean {
  if (typeof a === 'string' && typeof b === 'string') return asText(a) === b;
  spendSteps();
  if (isScalar(a) || isScalar(b)) {
    leaveToServerUnless(
      !(a instanceof DateText && a.value === b) && !(b instanceof DateText && b.value === a),
    );
    return (numberIn(a) ?? a) === (numberIn(b) ?? b);
  }
  if (a instanceof Undefined !== b instanceof Undefined) return false;
  const kinds = [kindOf(a), kindOf(b)];
  if (kinds[0] && kinds[1]) {
    leaveToServerUnless(!/view|range|named/.test(kinds.join()));
    const [left, right] = [itemsOf(a), itemsOf(b)];
    if (left.length !== right.length) return false;
    if (!left.every((item, at) => equal(item, right[at] as Value))) return false;
    return kinds.includes('array') ? leaveToServer() : kinds[0] === kinds[1];
  }
  if (a instanceof Dict && b instanceof Dict) {
    return (
      a.size() === b.size() &&
      a.pairs().every(([key, value]) => b.has(key) && equal(value, b.item(key) as Value))
    );
  }
  return a instanceof PyObject ? a.compare(b, true) === 0 : leaveToServer();
}

const BEYOND_UTF16_ORDER = /[\ud800-\uffff]/;

/** Compares two values as Python does: negative, zero or positive. */
export function order(a: Value, b: Value): number {
  spendSteps();
  if (typeof a === 'string' && typeof b === 'string') {
    leaveToServerUnless(!BEYOND_UTF16_ORDER.test(asText(a)) || !BEYOND_UTF16_ORDER.test(b));
    return a < b ? -1 : +(a > b);
  }
  const [x, y] = [numberIn(defined(a)), numberIn(defined(b))];
  if (x !== undefined && y !== undefined) return x - y;
  if (isScalar(a) && isScalar(b)) {
    raise(`TypeError: '${typeName(a)}' and '${typeName(b)}' cannot be compared`);
  }
  const kind = kindOf(a);
  if (kind === kindOf(b) && (kind === 'list' || kind === 'tuple')) {
    const [left, right] = [itemsOf(a), itemsOf(b)];
    const at = left.findIndex((item, i) => i < right.length && !equal(item, right[i] as Value));
    return at < 0 ? left.length - right.length : order(left[at] as Value, right[at] as Value);
  }
  return a instanceof PyObject ? a.compare(b, false) : leaveToServer();
}

export function contains(container: Value, item: Value): boolean {
  if (typeof container === 'string') return asText(container).includes(asText(item));
  if (container instanceof PyObject && container.has) return container.has(item);
  // `keys()` raises an error for what cannot be a key.
  leaveToServerUnless(kindOf(container) !== 'view' || isScalar(item));
  for (const each of iterate(container)) if (equal(each, item)) return true;
  return false;
}

export const COMPARISONS: Record<string, (a: Value, b: Value) => boolean> = {
  '==': equal,
  '!=': (a, b) => !equal(a, b),
  '<': (a, b) => order(a, b) < 0,
  '<=': (a, b) => order(a, b) <= 0,
  '>': (a, b) => order(a, b) > 0,
  '>=': (a, b) => order(a, b) >= 0,
  in: (a, b) => contains(b, a),
  'not in': (a, b) => !contains(b, a),
};
