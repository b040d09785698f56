import { ExpressionCompiler, type Evaluate } from './expressions.js';
import { Namespace } from './library/index.js';
import { str } from './python/print.js';
import { leaveToServer, leaveToServerUnless, run, spendSteps } from './python/run.js';
import { iterate, listOf, truthy, tuple, Undefined, type Value } from './python/values.js';
import { Loop, type Scope } from './scope.js';
import type { Block, Expression, For, Macro, Statement } from './syntax/nodes.js';

type Execute = (scope: Scope, output: string[]) => 'break' | 'continue' | void;
type Assign = (scope: Scope, value: Value) => void;

/** Python refuses blocks, and calls, that nest much deeper. */
const MAX_BLOCKS = 15;
const MAX_CALLS = 50;

const nameOf = (node: Expression): string =>
  node.typename === 'Symbol' && node.value !== 'loop' ? node.value : leaveToServer();

/** Turns a parsed template into a function, once. */
export class Compiler extends ExpressionCompiler {
  readonly assigned = new Set<string>();
  /** The kinds of block that enclose the statement being compiled. */
  private readonly enclosing: string[] = [];

  capture(body: Block, kind = 'capture'): (scope: Scope) => string {
    const execute = this.block(body, kind);
    return (scope) => {
      const output: string[] = [];
      execute(kind === 'root' ? scope : scope.inner(), output);
      return output.join('');
    };
  }

  private block({ children }: Block, kind: string): Execute {
    leaveToServerUnless(this.enclosing.push(kind) < MAX_BLOCKS);
    const statements = children.map((child) => this.statement(child));
    this.enclosing.pop();
    return (scope, output) => {
      for (const statement of statements) {
        spendSteps();
        const jump = statement(scope, output);
        if (jump) return jump;
      }
      return undefined;
    };
  }

  /** The nearest block that has a scope of its own. */
  private get frame(): string | undefined {
    return this.enclosing.filter((kind) => kind !== 'if').pop();
  }

  private statement(node: Statement): Execute {
    switch (node.typename) {
      case 'Output': {
        const value = this.expression(node.children[0]);
        return (scope, output) => void output.push(str(value(scope)));
      }
      case 'If': {
        const { else_: rest } = node;
        const bare = node.cond.typename === 'Tuple' ? node.cond.children : [node.cond];
        leaveToServerUnless(bare.every(({ typename }) => typename !== 'InlineIf'));
        const [cond, body] = [this.expression(node.cond), this.block(node.body, 'if')];
        const otherwise =
          rest && (rest.typename === 'If' ? this.statement(rest) : this.block(rest as Block, 'if'));
        return (scope, output) => (truthy(cond(scope)) ? body : otherwise)?.(scope, output);
      }
      case 'Set': {
        const [assign, value] = [this.target(node.target, true), this.expression(node.value)];
        return (scope) => assign(scope, value(scope));
      }
      case 'For':
        return this.loop(node);
      case 'Macro':
        return this.macro(node);
      default:
        leaveToServerUnless(this.frame === 'for');
        return () => node.typename;
    }
  }

  private target(node: Expression, isSet: boolean): Assign {
    if (node.typename === 'Group' && node.target.typename === 'Tuple')
      return this.target(node.target, isSet);
    if (node.typename === 'Tuple') {
      leaveToServerUnless(node.children.every(({ typename }) => typename !== 'Attribute'));
      const parts = node.children.map((child) => this.target(child, isSet));
      return (scope, value) => {
        const items = listOf(value);
        leaveToServerUnless(items.length === parts.length);
        parts.forEach((part, at) => part(scope, items[at] as Value));
      };
    }
    if (node.typename === 'Attribute') {
      const owner = nameOf(node.target);
      return (scope, value) => {
        const namespace = scope.get(owner);
        leaveToServerUnless(namespace instanceof Namespace);
        namespace.values.set(node.name, value);
      };
    }
    const name = nameOf(node);
    if (isSet) this.assigned.add(name);
    return (scope, value) => void scope.names.set(name, value);
  }

  private loop(node: For): Execute {
    const [assign, source] = [this.target(node.name, false), this.expression(node.arr)];
    const cond = node.cond && this.expression(node.cond);
    const body = this.block(node.body, 'for');
    const otherwise = node.else_ && this.block(node.else_, 'else');
    const isUnpacked = node.name.typename !== 'Symbol';
    leaveToServerUnless(
      !cond || !isUnpacked || (node.name.typename === 'Tuple' && node.name.children.every(nameOf)),
    );

    function* chosen(scope: Scope): Generator<Value> {
      for (const item of iterate(source(scope))) {
        spendSteps();
        if (!cond) yield item;
        else {
          // Jinja unpacks an item for the `if`, and passes its parts on as a tuple.
          const packed = isUnpacked ? tuple(listOf(item)) : item;
          const inner = scope.inner();
          assign(inner, packed);
          if (truthy(cond(inner))) yield packed;
        }
      }
    }

    return (scope, output) => {
      const loop = new Loop(chosen(scope));
      let isEmpty = true;
      for (let item; (item = loop.next()) !== undefined;) {
        const inner = scope.inner();
        inner.names.set('loop', loop);
        assign(inner, item);
        const jump = body(inner, output);
        // In Jinja only a pass that reaches its end keeps `else` from running.
        if (!jump) isEmpty = false;
        if (jump === 'break') break;
      }
      if (isEmpty) otherwise?.(scope.inner(), output);
    };
  }

  private macro(node: Macro): Execute {
    const { positional, named } = node.args;
    const parameters: [string, Evaluate?][] = [
      ...positional.map((each): [string] => [nameOf(each)]),
      ...named.map(([name, value]): [string, Evaluate] => [name, this.expression(value)]),
    ];
    const names = parameters.map(([name]) => name);
    leaveToServerUnless(this.frame === 'root' && new Set(names).size === names.length);
    leaveToServerUnless(!names.some((name) => /^(\*|caller$|varargs$|kwargs$|loop$)/.test(name)));
    const [assign, body] = [this.target(node.name, true), this.capture(node.body)];

    return (scope) =>
      assign(scope, (args, keywords) => {
        leaveToServerUnless(++run.depth < MAX_CALLS && args.length <= names.length);
        for (const name of keywords?.keys() ?? [])
          leaveToServerUnless(names.indexOf(name) >= args.length);
        const inner = scope.inner();
        const given = names.map((name, at) => (at < args.length ? args[at] : keywords?.get(name)));
        names.forEach((name, at) => {
          const value = given[at];
          inner.names.set(
            name,
            value === undefined ? new Undefined(`parameter '${name}' was not provided`) : value,
          );
        });
        parameters.forEach(([name, fallback], at) => {
          if (fallback && given[at] === undefined) inner.names.set(name, fallback(inner));
        });
        const text = body(inner);
        run.depth--;
        return text;
      });
  }
}
