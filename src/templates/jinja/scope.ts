import { own } from '../../core/objects.js';
import { GLOBALS, HA_ONLY } from './library/index.js';
import { leaveToServer, leaveToServerUnless, spendSteps } from './python/run.js';
import { int, PyObject, Undefined, type Value } from './python/values.js';

/** The names a template has set. Each pass of a loop, each macro call and each block has its own. */
export class Scope {
  readonly names = new Map<string, Value>();

  constructor(
    private readonly outer: Scope | ((name: string) => Value | undefined),
    /** Every name that the template sets anywhere. */
    private readonly assigned: Set<string>,
  ) {}

  inner(): Scope {
    spendSteps();
    return new Scope(this, this.assigned);
  }

  get(name: string, isInner = false): Value {
    const { outer } = this;
    let value = this.names.get(name);
    if (value !== undefined) return value;
    if (outer instanceof Scope) return outer.get(name, true);
    value = outer(name);
    if (value === undefined) value = own(GLOBALS, name);
    if (value === undefined)
      return HA_ONLY.test(name) ? leaveToServer() : new Undefined(`'${name}' is undefined`);
    // To an inner block, Jinja hides a variable that an outer one will set later.
    leaveToServerUnless(!(isInner && this.assigned.has(name)));
    return value;
  }
}

/** The variable `loop`. Like Jinja's, it reads ahead only when asked, as a loop's `if` may depend on its body. */
export class Loop extends PyObject {
  private readonly items: Value[] = [];
  private at = -1;

  constructor(private readonly source: Iterator<Value>) {
    super();
  }

  next(): Value | undefined {
    return this.itemAt(++this.at);
  }

  private itemAt(at: number): Value | undefined {
    while (this.items.length <= at) {
      const next = this.source.next();
      if (next.done) break;
      this.items.push(next.value);
    }
    return this.items[at];
  }

  override attribute(name: string): Value | undefined {
    const { at, items } = this;
    if (name === 'index') return int(at + 1);
    if (name === 'index0') return int(at);
    if (name === 'first') return at === 0;
    if (name === 'last') return this.itemAt(at + 1) === undefined;
    if (name === 'previtem') return items[at - 1];
    if (name === 'nextitem') return this.itemAt(at + 1);
    if (name === 'cycle') {
      return (args, keywords) =>
        args.length && !keywords ? (args[at % args.length] as Value) : leaveToServer();
    }
    this.itemAt(Infinity);
    if (name === 'length') return int(items.length);
    leaveToServerUnless(name === 'revindex' || name === 'revindex0');
    return int(items.length - at - (name === 'revindex0' ? 1 : 0));
  }
}
