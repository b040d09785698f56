import { leaveToServer, leaveToServerUnless, raise, spendSteps } from './run.js';

/** A `bigint` is Python's int, a `number` its float and an array its list. */
export type Value = null | boolean | bigint | number | string | Value[] | Callable | PyObject;
export type Keywords = Map<string, Value>;
export type Callable = (args: Value[], keywords?: Keywords) => Value;

/** A Python value with no JavaScript twin. An operation that a subclass lacks is left to HA. */
export abstract class PyObject {
  /** `value.name`, or `undefined` where Python has no such attribute. */
  attribute(_name: string): Value | undefined {
    return leaveToServer();
  }
  /** `value[key]`, or `undefined` where Python has no such item. */
  item(_key: Value): Value | undefined {
    return leaveToServer();
  }
  /** Negative, zero or positive, as for sorting. With `equality`, only zero or not matters. */
  compare(_other: Value, _equality: boolean): number {
    return leaveToServer();
  }
  isTrue(): boolean {
    return this.size?.() !== 0;
  }
  call?(args: Value[], keywords?: Keywords): Value;
  operate?(operator: string, other: Value, isRight: boolean): Value;
  has?(item: Value): boolean;
  iterate?(): Iterable<Value>;
  size?(): number;
  text?(): string;
}

export class Undefined extends PyObject {
  constructor(private readonly why: string) {
    super();
  }
  fail(): never {
    return raise(`UndefinedError: ${this.why}`);
  }
  override attribute(): never {
    return this.fail();
  }
  override item(): never {
    return this.fail();
  }
  override iterate(): Value[] {
    return [];
  }
  override size(): number {
    return 0;
  }
  override text(): string {
    return '';
  }
}

/** A whole number from JSON, which in HA is either an int or a float. */
export class WholeNumber extends PyObject {
  constructor(readonly value: number) {
    super();
  }
  override isTrue(): boolean {
    return this.value !== 0;
  }
}

/** A sequence other than a list. An `array`, from JSON, is a list or a tuple; a `view` is `keys()`. */
export class Sequence extends PyObject {
  constructor(
    readonly kind: 'tuple' | 'named' | 'array' | 'range' | 'view',
    readonly items: Value[],
    /** The names of a named tuple's items. */
    readonly names: string[] = [],
  ) {
    super();
  }
  override iterate(): Value[] {
    return this.items;
  }
  override size(): number {
    return this.items.length;
  }
}

export const tuple = (items: Value[]): Sequence => new Sequence('tuple', items);

/** A generator: true even when empty, without a length, and used up once read. */
export class PyGenerator extends PyObject {
  constructor(private readonly source: Iterator<Value>) {
    super();
  }
  override iterate(): Iterable<Value> {
    // Without `return`, a loop that stops early leaves the rest to be read.
    return { [Symbol.iterator]: () => ({ next: () => this.source.next() }) };
  }
}

/** A dict key's identity: equal for values that are one key in Python, such as 1, 1.0 and True. */
export const hash = (key: Value): unknown =>
  typeof key === 'string' || key === null ? key : (numberIn(key) ?? leaveToServer());

export class Dict extends PyObject {
  private readonly entries = new Map<unknown, [Value, Value]>();

  constructor(pairs: Iterable<[Value, Value]>) {
    super();
    for (const [key, value] of pairs) {
      spendSteps();
      const known = this.entries.get(hash(key));
      this.entries.set(hash(key), [known ? known[0] : key, value]);
    }
  }
  pairs(): [Value, Value][] {
    spendSteps(this.entries.size);
    return [...this.entries.values()];
  }
  override item(key: Value): Value | undefined {
    return this.entries.get(hash(key))?.[1];
  }
  override has(key: Value): boolean {
    return this.item(key) !== undefined;
  }
  override iterate(): Value[] {
    return this.pairs().map(([key]) => key);
  }
  override size(): number {
    return this.entries.size;
  }
}

export function numberIn(value: Value | undefined): number | undefined {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint' || typeof value === 'boolean') return Number(value);
  return value instanceof WholeNumber ? value.value : undefined;
}

export const isInt = (value: Value | undefined): value is bigint | boolean =>
  typeof value === 'bigint' || typeof value === 'boolean';

/** None, a number or a text: the values whose every operation is known here. */
export const isScalar = (value: Value): boolean =>
  value === null || typeof value === 'string' || numberIn(value) !== undefined;

/** A Python int. One beyond 2⁵³, where JavaScript is no longer exact, is left to HA. */
export const int = (value: number): bigint =>
  Number.isSafeInteger(value) ? BigInt(value) : leaveToServer();
export const float = (value: number): number => (isFinite(value) ? value : leaveToServer());

export const asInt = (value: Value | undefined): number =>
  isInt(value) ? Number(value) : leaveToServer();
export const asNumber = (value: Value | undefined): number => numberIn(value) ?? leaveToServer();

export function asText(value: Value | undefined): string {
  leaveToServerUnless(typeof value === 'string');
  spendSteps(Math.floor(value.length / 16));
  return value;
}

export function defined<T extends Value>(value: T): T {
  return value instanceof Undefined ? value.fail() : value;
}

export const typeName = (value: Value): string =>
  value === null
    ? 'NoneType'
    : ({ string: 'str', bigint: 'int', number: 'float', boolean: 'bool' }[typeof value as string] ??
      (value instanceof WholeNumber ? 'number' : 'object'));

export function truthy(value: Value): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return value instanceof PyObject ? value.isTrue() : !!value;
}

/** The items of a list, a tuple or a range. */
export const indexable = (value: Value): Value[] | undefined =>
  Array.isArray(value)
    ? value
    : value instanceof Sequence && value.kind !== 'view'
      ? value.items
      : undefined;

export function iterate(value: Value): Iterable<Value> {
  if (Array.isArray(value)) return value;
  if (typeof value === 'string') return asText(value);
  if (isScalar(value)) raise(`TypeError: '${typeName(value)}' object is not iterable`);
  return (value as PyObject).iterate?.() ?? leaveToServer();
}

export function listOf(value: Value): Value[] {
  const items = [...iterate(value)];
  spendSteps(items.length);
  return items;
}

export function sizeOf(value: Value): number {
  if (Array.isArray(value)) return value.length;
  if (typeof value === 'string') return listOf(value).length;
  if (isScalar(value)) raise(`TypeError: object of type '${typeName(value)}' has no len()`);
  if (value instanceof PyGenerator) raise("TypeError: object of type 'generator' has no len()");
  return (value as PyObject).size?.() ?? leaveToServer();
}

type Parameter = Value | undefined;

/**
 * A function with Python's way of passing arguments. `signature` names the parameters, the
 * optional ones after a `|`. One named `_` cannot be given by name.
 */
export function define<A extends Parameter[]>(
  signature: string,
  body: (...args: A) => Value,
): Callable {
  const [required = [], optional = []] = signature
    .split('|')
    .map((part) => part.match(/\w+/g) ?? []);
  const names: string[] = [...required, ...optional];
  return (args, keywords) => {
    leaveToServerUnless(args.length <= names.length);
    const given: Parameter[] = keywords ? [...args] : args;
    for (const [name, value] of keywords ?? []) {
      const at = names.indexOf(name);
      leaveToServerUnless(name !== '_' && at >= args.length);
      given[at] = value;
    }
    for (let at = 0; at < required.length; at++) leaveToServerUnless(given[at] !== undefined);
    return body(...(given as A));
  };
}

/** A function of one argument. */
export const unary = (body: (value: Value) => Value): Callable => define('_', body);

export type Library = Record<string, Callable>;
