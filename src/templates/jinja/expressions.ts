import { own } from '../../core/objects.js';
import { FILTERS, NEWER_FILTERS, TESTS } from './library/index.js';
import { operate, withSign } from './python/arithmetic.js';
import { COMPARISONS, type equal } from './python/compare.js';
import { call, getAttribute, getItem, getSlice, pairsOf } from './python/members.js';
import { leaveToServer, leaveToServerUnless, spendSteps } from './python/run.js';
import {
  asText,
  Dict,
  listOf,
  numberIn,
  truthy,
  tuple,
  Undefined,
  type Keywords,
  type Value,
} from './python/values.js';
import type { Scope } from './scope.js';
import type { Arguments, Block, Expression } from './syntax/nodes.js';

export type Evaluate = (scope: Scope) => Value;

/** Python itself refuses code that nests much deeper. */
const MAX_DEPTH = 80;

/** Turns a template's expressions into functions, once. */
export abstract class ExpressionCompiler {
  usesNewerFilter = false;
  private depth = 0;
  private symbols = 0;

  protected abstract capture(body: Block): Evaluate;

  protected expression(node: Expression): Evaluate {
    leaveToServerUnless(++this.depth < MAX_DEPTH);
    const evaluate = this.build(node);
    this.depth--;
    return evaluate;
  }

  private list(nodes: Expression[]): (scope: Scope) => Value[] {
    const items = nodes.map((node) => this.expression(node));
    return (scope) => {
      spendSteps(items.length);
      return items.map((item) => item(scope));
    };
  }

  private arguments({ positional, named }: Arguments): (scope: Scope) => [Value[], Keywords?] {
    const list = this.list(positional);
    const extras = named.map(([name, node]) => [name, this.expression(node)] as const);
    return (scope) => {
      const args = list(scope);
      let keywords: Keywords | undefined;
      for (const [name, evaluate] of extras) {
        const value = evaluate(scope);
        if (name === '*') args.push(...listOf(value));
        else {
          for (const [key, member] of name === '**' ? pairsOf(value) : [[name, value] as const]) {
            leaveToServerUnless(!keywords?.has(asText(key)));
            (keywords ??= new Map()).set(asText(key), member);
          }
        }
      }
      return [args, keywords];
    };
  }

  private build(node: Expression): Evaluate {
    switch (node.typename) {
      case 'Literal':
      case 'TemplateData':
        return () => node.value;
      case 'Symbol':
        this.symbols++;
        leaveToServerUnless(!/^(self|caller|varargs|kwargs)$/.test(node.value));
        return (scope) => scope.get(node.value);
      case 'Array':
        return this.list(node.children);
      case 'Tuple': {
        const items = this.list(node.children);
        return (scope) => tuple(items(scope));
      }
      case 'Dict': {
        const items = this.list(node.children);
        return (scope) =>
          new Dict(
            items(scope).flatMap((key, at, all) =>
              at % 2 ? [] : [[key, all[at + 1]] as [Value, Value]],
            ),
          );
      }
      case 'And':
      case 'Or': {
        const [left, right] = [this.expression(node.left), this.expression(node.right)];
        const stopsAt = node.typename === 'Or';
        return (scope) => {
          const value = left(scope);
          return truthy(value) === stopsAt ? value : right(scope);
        };
      }
      case 'BinOp': {
        const symbols = this.symbols;
        const left = this.expression(node.left);
        // Jinja works out a constant base first and then writes it bare, so `(-2) ** x` is negative.
        const mayLoseSign = node.operator === '**' && symbols === this.symbols;
        const right = this.expression(node.right);
        return (scope) => {
          const value = left(scope);
          leaveToServerUnless(!mayLoseSign || (numberIn(value) ?? 0) > 0);
          return operate(node.operator, value, right(scope));
        };
      }
      case 'Compare': {
        const first = this.expression(node.expr);
        const steps = node.ops.map(
          ([sign, operand]) =>
            [COMPARISONS[sign] as typeof equal, this.expression(operand)] as const,
        );
        return (scope) => {
          let value = first(scope);
          return steps.every(([holds, next]) => holds(value, (value = next(scope))));
        };
      }
      case 'InlineIf': {
        const [cond, body] = [this.expression(node.cond), this.expression(node.body)];
        const otherwise = node.else_
          ? this.expression(node.else_)
          : () => new Undefined('the inline if has no else');
        return (scope) => (truthy(cond(scope)) ? body : otherwise)(scope);
      }
      case 'Capture':
        return this.capture(node.body);
      default:
        return this.applied(node, this.expression(node.target));
    }
  }

  private applied(node: Extract<Expression, { target: Expression }>, target: Evaluate): Evaluate {
    switch (node.typename) {
      case 'Group':
        return target;
      case 'Not':
        return (scope) => !truthy(target(scope));
      case 'Neg':
      case 'Pos':
        return (scope) => withSign(node.typename === 'Neg' ? -1 : 1, target(scope));
      case 'Attribute':
        return (scope) => getAttribute(target(scope), node.name);
      case 'LookupVal': {
        const key = this.expression(node.val);
        return (scope) => getItem(target(scope), key(scope));
      }
      case 'Slice': {
        const bounds = this.list(node.children);
        return (scope) => getSlice(target(scope), bounds(scope));
      }
      case 'FunCall': {
        const args = this.arguments(node.args);
        const isNamed = node.target.typename === 'Symbol';
        return (scope) => {
          const callee = target(scope);
          // A newer HA, or an integration, may have a function of this name.
          leaveToServerUnless(!(isNamed && callee instanceof Undefined));
          return call(callee, ...args(scope));
        };
      }
      default: {
        const apply = own(node.typename === 'Is' ? TESTS : FILTERS, node.name) ?? leaveToServer();
        const args = this.arguments(node.args);
        this.usesNewerFilter ||= NEWER_FILTERS.includes(node.name);
        return (scope) => {
          const value = target(scope);
          const [rest, keywords] = args(scope);
          return call(apply, [value, ...rest], keywords);
        };
      }
    }
  }
}
