// Turns the cards' fields into the Markdown tables of the manual.
import type { CardDefinition } from '../src/base/definition.js';
import { cardFields } from '../src/base/card-fields.js';
import { definitions, descriptors, viewDefinitions } from '../src/cards/index.js';
import { viewLayoutField } from '../src/cards/shared/layout-options.js';
import { actionEntries } from '../src/config/action-fields.js';
import { fieldAt, type Field } from '../src/config/field.js';
import { object } from '../src/config/schema.js';
import { consoleSchema } from '../src/console/options.js';
import { settingsSchema } from '../src/console/settings/schema.js';
import { code, describe, listed, nestedIn, takes, type Entries } from './docs-field-words.js';

export interface Block {
  /** `shared`, `action`, `view_layout`, a card's tag, or `tag.option` for one option's own. */
  name: string;
  page: string;
}

const GROUPS: Record<string, Field> = {
  shared: object(cardFields),
  action: object(actionEntries),
  view_layout: viewLayoutField,
  console: consoleSchema,
  settings: settingsSchema,
};
const CARDS: CardDefinition[] = [...definitions, ...viewDefinitions];

/** Equal for options that would be listed with the same words, three levels down. */
function signature(key: string, field: Field, depth = 3): string {
  const entries = depth ? listed(nestedIn(field)?.entries ?? {}) : [];
  const inside = entries.map(([name, each]) => signature(name, each, depth - 1));
  return `${key} ${takes(field)} ${describe(field)} (${inside.join()})`;
}

interface Listing {
  block: Block;
  prefix: string;
  keys: string[];
}

interface Row {
  prefix: string;
  keys: string[];
  takes: string;
  meaning: string;
}

/** Neighbours that differ only in name share a row. */
function markdownOf(rows: Row[]): string {
  const joined: Row[] = [];
  for (const row of rows) {
    const last = joined.at(-1);
    const isAlike = last?.prefix === row.prefix && last.takes === row.takes;
    if (isAlike && last.meaning === row.meaning) last.keys.push(...row.keys);
    else joined.push(row);
  }
  const lines = joined.map(({ prefix, keys, takes, meaning }) => {
    const names = keys.map((key, at) => code(prefix ? `${at ? '' : prefix}.${key}` : key));
    return `| ${names.join(' ')} | ${takes} | ${meaning} |`;
  });
  const head = ['<!-- prettier-ignore -->', '| Option | Takes | Meaning |', '| --- | --- | --- |'];
  return lines.length ? [...head, ...lines].join('\n') : '';
}

/** Fewer repeated options than this are easier to read again than to look up. */
const WORTH_A_REFERENCE = 4;

/** Lists each group of options once, and refers to that listing wherever it recurs. */
class Tables {
  private readonly listings = new Map<string, Listing>();

  rows(block: Block, entries: Entries, prefix = ''): { rows: Row[]; also: string[] } {
    const all = listed(entries).map(([key, field]) => ({ key, field, id: signature(key, field) }));
    const repeats = new Map<Listing, typeof all>();
    for (const option of all) {
      const listing = this.listings.get(option.id);
      if (listing) repeats.set(listing, [...(repeats.get(listing) ?? []), option]);
    }
    const referred = [...repeats].filter(
      ([{ keys }, options]) =>
        options.length >= Math.min(keys.length, WORTH_A_REFERENCE) ||
        options.some(({ field }) => nestedIn(field)),
    );
    const own = all.filter((option) => !referred.some(([, options]) => options.includes(option)));
    const listing = { block, prefix, keys: all.map(({ key }) => key) };
    for (const { id } of own) if (!this.listings.has(id)) this.listings.set(id, listing);
    const rows = own.flatMap(({ key, field }): Row[] => {
      const path = prefix ? `${prefix}.${key}` : key;
      const nested = nestedIn(field);
      const inner = nested && this.rows(block, nested.entries, path + nested.step);
      const meaning = [describe(field), ...(inner?.also ?? [])].join(' ').trim();
      const row = { prefix, keys: [key], takes: takes(field), meaning };
      return inner && !meaning ? inner.rows : [row, ...(inner?.rows ?? [])];
    });
    const also = referred.map(([from, options]) => {
      const keys = options.map(({ key }) => key);
      const others = from.keys.filter((key) => !keys.includes(key));
      const source = this.reference(from, block);
      if (keys.length === 1 || others.length * 2 >= keys.length) {
        return `Takes ${keys.map(code).join(', ')} as in ${source}.`;
      }
      const except = others.length ? `, except ${others.map(code).join(', ')}` : '';
      return `Takes the options of ${source}${except}.`;
    });
    return { rows, also };
  }

  private reference({ block, prefix }: Listing, from: Block): string {
    const isHere = block === from;
    const owner = block.name === 'shared' ? 'every card' : code(block.name);
    const name = !prefix
      ? owner
      : isHere || block.name === 'shared'
        ? code(prefix)
        : code(`${block.name}.${prefix}`);
    return block.page === from.page ? name : `[${name}](${block.page})`;
  }
}

function entriesOf(name: string): Entries {
  const [tag = '', ...path] = name.split('.');
  const root = GROUPS[tag] ?? CARDS.find((each) => each.tag === tag)?.schema;
  const field = root && fieldAt(root, path);
  const entries = field && (field.entries ?? nestedIn(field)?.entries);
  if (!entries) throw new Error(`"${name}" is not a card, or an option with options of its own.`);
  if (tag in GROUPS || path.length) return entries;
  const shared: Entries = cardFields;
  return Object.fromEntries(Object.entries(entries).filter(([key, each]) => each !== shared[key]));
}

/** Narrow blocks come first, so that the wider ones can refer to them. */
function rank({ name }: Block): number {
  if (name.includes('.')) return -100 * name.split('.').length;
  if (name === 'settings') return CARDS.length;
  return name in GROUPS ? -1 : CARDS.findIndex(({ tag }) => tag === name);
}

/** The Markdown for each block. */
function optionTables(blocks: Block[]): Map<Block, string> {
  const tables = new Tables();
  const shared = blocks.find(({ name }) => name === 'shared');
  return new Map(
    blocks
      .toSorted((a, b) => rank(a) - rank(b))
      .map((block) => {
        const { rows, also } = tables.rows(block, entriesOf(block.name));
        const isCard = CARDS.some(({ tag, schema }) => tag === block.name && schema.entries?.tags);
        const common =
          isCard && shared ? [`The [options of every card](${shared.page}) apply too.`] : [];
        const notes = [...also.map((line) => line.replace('Takes', 'It takes')), ...common];
        return [block, [markdownOf(rows), notes.join('\n')].filter(Boolean).join('\n\n')];
      }),
  );
}

const BLOCK = /^(<!-- options: (\S+) -->\n)[^]*?^(<!-- \/options -->)/gm;

/** The pages with every options block filled in. */
export function fillOptions(pages: Map<string, string>): Map<string, string> {
  const blocks = [...pages].flatMap(([page, text]) =>
    Array.from(text.matchAll(BLOCK), ([, , name = '']) => ({ name, page })),
  );
  const tables = optionTables(blocks);
  const next = (): string | undefined => tables.get(blocks.shift() as Block);
  return new Map(
    [...pages].map(([page, text]) => [
      page,
      text.replace(
        BLOCK,
        (_, open: string, _name, close: string) => `${open}\n${next()}\n\n${close}`,
      ),
    ]),
  );
}

/** The pages, with a block at the end of a card's page if its options have none yet. */
export function withCardBlocks(pages: Map<string, string>): Map<string, string> {
  const result = new Map(pages);
  for (const { definition, page, role } of descriptors) {
    const text = result.get(page);
    if (text === undefined) throw new Error(`${definition.tag} needs its page, docs/${page}.`);
    const start = `<!-- options: ${definition.tag} -->`;
    const hasOptions = role !== 'view' && listed(entriesOf(definition.tag)).length > 0;
    if (hasOptions && !text.includes(start))
      result.set(page, `${text}\n## Options\n\n${start}\n<!-- /options -->\n`);
  }
  return result;
}
