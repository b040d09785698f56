import type { Value } from '../python/values.js';

/** `*list` and `**dict` go by the names `*` and `**`. */
export interface Arguments {
  positional: Expression[];
  named: [string, Expression][];
}

/** nunjucks' nodes, and in their shape those for the grammar that only Jinja has. */
export type Expression =
  | { typename: 'Literal' | 'TemplateData'; value: Value }
  | { typename: 'Symbol'; value: string }
  | { typename: 'Array' | 'Tuple' | 'Dict'; children: Expression[] }
  | { typename: 'Group' | 'Not' | 'Neg' | 'Pos'; target: Expression }
  | { typename: 'And' | 'Or'; left: Expression; right: Expression }
  | { typename: 'BinOp'; operator: string; left: Expression; right: Expression }
  | { typename: 'Compare'; expr: Expression; ops: [string, Expression][] }
  | { typename: 'InlineIf'; cond: Expression; body: Expression; else_?: Expression }
  | { typename: 'Attribute'; target: Expression; name: string }
  | { typename: 'LookupVal'; target: Expression; val: Expression }
  | { typename: 'Slice'; target: Expression; children: Expression[] }
  | { typename: 'FunCall'; target: Expression; args: Arguments }
  | { typename: 'Filter' | 'Is'; target: Expression; name: string; args: Arguments }
  | { typename: 'Capture'; body: Block };

export interface Block {
  typename?: 'NodeList';
  children: Statement[];
}

export interface For {
  typename: 'For';
  name: Expression;
  arr: Expression;
  cond?: Expression;
  body: Block;
  else_?: Block;
}

export interface Macro {
  typename: 'Macro';
  name: Expression;
  args: Arguments;
  body: Block;
}

export type Statement =
  | { typename: 'Output'; children: [Expression] }
  | { typename: 'If'; cond: Expression; body: Block; else_: Block | Statement | null }
  | { typename: 'Set'; target: Expression; value: Expression }
  | { typename: 'break' | 'continue' }
  | For
  | Macro;
