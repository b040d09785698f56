import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { inProject } from '../../../scripts/lib/paths.js';
import type { CardDescriptor } from '../../../src/base/descriptor.js';
import { descriptors } from '../../../src/cards/index.js';
import type { Field } from '../../../src/config/field.js';
import { unknownKeys } from '../../../src/config/validate.js';
import { memoize } from '../../../src/core/memo.js';

/** The names that a file reads as properties or holds in strings, and the files that it imports. */
const scan = memoize((path: string) => {
  const names = new Set<string>();
  const imports: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      const from = (node.moduleSpecifier as ts.StringLiteral | undefined)?.text;
      if (from?.startsWith('.')) imports.push(join(dirname(path), from.replace(/js$/, 'ts')));
      return;
    }
    if (ts.isPropertyAccessExpression(node)) names.add(node.name.text);
    if (ts.isBindingElement(node))
      names.add(((node.propertyName ?? node.name) as ts.Identifier).text);
    if (ts.isStringLiteral(node) && !node.text.includes(' '))
      for (const part of node.text.split('.')) names.add(part);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
  return { names, imports };
});

/** Editors and the table of words name options without giving them any effect. */
const ONLY_NAMES_OPTIONS = /\/src\/(editor|i18n)\/|\/(card-)?editor\.ts$/;

/** Cards draw this element by its tag, and so do not import it. */
const EFFECTS_ELEMENT = inProject('src/effects/canvas/element.ts');

function namesReadFrom(entry: string): Set<string> {
  const files = new Set([entry, EFFECTS_ELEMENT]);
  for (const file of files)
    for (const next of scan(file).imports) if (!ONLY_NAMES_OPTIONS.test(next)) files.add(next);
  return new Set([...files].flatMap((file) => [...scan(file).names]));
}

function optionsOf(field: Field | undefined, path = '', seen = new Set<unknown>()): string[] {
  if (!field || seen.has(field.entries ?? field)) return [];
  seen.add(field.entries ?? field);
  return [
    ...Object.entries(field.entries ?? {}).flatMap(([name, child]) =>
      child.hasEffectAt ? [] : [`${path}.${name}`, ...optionsOf(child, `${path}.${name}`, seen)],
    ),
    ...[field.item, field.rest, ...(field.variants ?? [])].flatMap((part) =>
      optionsOf(part, path, seen),
    ),
  ];
}

/** Options that are right although no code of the card names them, by the reason. */
const READ_ELSEWHERE: Record<string, RegExp> = {
  'what a script reads is found by itself': /\.triggers_update$/,
  'HA or another plug-in reads it':
    /\.(layout_options|view_layout|visibility|disabled|card_mod|uix)$/,
  'it goes to HA with the action':
    /\.(navigation_replace|pipeline_id|start_listening|browser_mod|confirmation\.\w+)$/,
  'its name is put together from a gesture': /\.(double_tap_action|sounds\.(card|slider)_\w+)$/,
  "a data grid turns every key of a cell's style into CSS": /^\.rows\.values\.style\./,
  'the alert mode asks the overlay for it': /\.sounds\.alert_clear$/,
  "it is a note, as in HA's conditions": /\.conditions\.alias$/,
};

it.each(descriptors.map(({ definition }) => [definition.tag, definition] as const))(
  '%s has no option that its code never names',
  async (_, { schema, tag }) => {
    const folder = await folderOf(tag);
    const read = namesReadFrom(join(folder, 'index.ts'));
    const unread = optionsOf(schema).filter(
      (path) =>
        !read.has(path.split('.').pop()!) &&
        !Object.values(READ_ELSEWHERE).some((each) => each.test(path)),
    );
    expect(unread).toEqual([]);
  },
);

async function folderOf(tag: string): Promise<string> {
  for (const name of readdirSync(inProject('src/cards'))) {
    if (name === 'shared' || name.endsWith('.ts')) continue;
    const folder = inProject('src/cards', name);
    const exported = Object.values((await import(join(folder, 'index.ts'))) as object).flat();
    if (exported.some((each) => (each as Partial<CardDescriptor>).definition?.tag === tag))
      return folder;
  }
  throw new Error(`No folder has ${tag}`);
}

it('flags options that do nothing where they stand', () => {
  const { schema } = descriptors.find(
    ({ definition }) => definition.kind === 'select-menu',
  )!.definition;
  const setByMenu = {
    preset: 'pill',
    icon: 'mdi:star',
    show_icon: true,
    entity: 'light.a',
    id: 'a',
    tags: ['a'],
    rules: [],
    visibility: [],
  };
  const problems = unknownKeys(schema, {
    button_template: { ...setByMenu, min_height: 40, padding: 4 },
    tap_action: { repeat: 100 },
    hold_action: { repeat: 100 },
  });
  expect(problems.map(({ path, message }) => `${path.join('.')}: ${message}`)).toEqual(
    [...Object.keys(setByMenu).map((key) => `button_template.${key}`), 'tap_action.repeat'].map(
      (path) => `${path}: This option has no effect here.`,
    ),
  );
});
