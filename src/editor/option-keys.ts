import { cardFields } from '../base/card-fields.js';
import { gestureFields } from '../config/action-fields.js';
import { childField, type Field } from '../config/field.js';
import { own, type Path } from '../core/objects.js';

/** A card's kind, and the schema that its editor's controls are made from. */
export interface CardOptions {
  kind: string;
  schema: Field;
}

/** An option in a card's schema. */
export interface OptionNode {
  /** What its words are translated under, such as `button.text.*.color` or `shared.rules`. */
  key: string;
  field: Field | undefined;
  parent?: OptionNode;
}

export const rootNode = ({ kind, schema }: CardOptions): OptionNode => ({
  key: kind,
  field: schema,
});

/** A field and, if it takes several forms, each of those. */
export const formsOf = (field: Field | undefined): Field[] =>
  field ? [field, ...(field.variants ?? []).flatMap(formsOf)] : [];

/** Whether every card has this top-level option. One that a card explains itself is its own. */
function isShared(name: string, field: Field | undefined): boolean {
  const shared = own<Field>(cardFields, name) ?? own<Field>(gestureFields, name);
  return name === 'view_layout' || (shared !== undefined && shared.doc === field?.doc);
}

const optionNames = (field: Field | undefined): string =>
  formsOf(field)
    .flatMap(({ entries = {} }) => Object.keys(entries))
    .join();

const ancestorsOf = ({ parent }: OptionNode): OptionNode[] =>
  parent ? [...ancestorsOf(parent), parent] : [];

/** The key that the options inside `node` start with, or `undefined` at the top of a card. */
function groupKey(node: OptionNode): string | undefined {
  const { key, field } = node;
  // A rule's patches are the card's own options.
  if (!node.parent || key === 'shared.rules.*.patches') return undefined;
  if (formsOf(field).some(({ kind }) => kind === 'action')) return 'shared.action';
  // A group that contains itself, as conditions do, has the same keys at every depth.
  const names = optionNames(field);
  const outer = ancestorsOf(node).find((each) => names && optionNames(each.field) === names);
  return (outer ?? node).key;
}

/** The option `name` inside `parent`. List items and keys that users name are `*` in its key. */
export function childNode(parent: OptionNode, name: string | number): OptionNode {
  const forms = formsOf(parent.field);
  const isIndex = typeof name === 'number';
  // A list of one may be written without the list.
  if (!isIndex && forms.some(({ item }) => item) && !forms.some(({ entries }) => entries)) {
    return childNode(childNode(parent, 0), name);
  }
  const field = childField(parent.field, name);
  const isDeclared = !isIndex && forms.some(({ entries }) => own(entries, name));
  const isAnyKey = isIndex || (!isDeclared && forms.some(({ rest }) => rest));
  const step = isAnyKey ? '*' : name;
  const [root = parent] = ancestorsOf(parent);
  const group = groupKey(parent) ?? (isShared(step, field) ? 'shared' : root.key);
  return { key: `${group}.${step}`, field, parent };
}

export const optionKey = (card: CardOptions, path: Path): string =>
  path.reduce(childNode, rootNode(card)).key;
