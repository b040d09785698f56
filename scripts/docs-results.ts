// Finds the examples that show a result in a page of the manual. docs/development.md has the forms.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { isDict, type Dict } from '../src/core/objects.js';

/** The Markdown pages in a folder and in its `docs`, as paths from that folder. */
export const manualPages = (root: string): string[] =>
  [...readdirSync(root), ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter(
    (name) => name.endsWith('.md'),
  );

export interface CardResult {
  /** A card, or a dashboard. */
  config: Dict;
  states: Record<string, string>;
  /** In the home's time zone. */
  time?: string;
  /** A text, or the colour of the fill. */
  shows: string;
}

export interface Results {
  cards: CardResult[];
  /** `code` is the body of an async function that returns the values of the marked lines. */
  scripts: { code: string; gives: unknown[] }[];
  commands: { files: Record<string, string>; args: string[]; prints: string }[];
}

/** A fenced block, or else a paragraph or table. */
const PART = /^```(\w*)(.*)\n([^]*?)^```|(?:^(?!```).+\n?)+/gm;
const GIVES = /^(.*); \/\/ gives (.*)$/gm;

function settingIn(words: string): Pick<CardResult, 'states' | 'time'> {
  const states = [...words.matchAll(/`(\w+\.\w+)` at `([^`]*)`/g)];
  return {
    states: Object.fromEntries(states.map(([, id = '', state = '']) => [id, state])),
    time: /the time at `([^`]+)`/.exec(words)?.[1],
  };
}

function tableRows(table: string): Record<string, string>[] {
  const [head = [], , ...rows] = table
    .trim()
    .split('\n')
    .map((line) => line.split(/(?<!\\)\|/).slice(1, -1))
    .map((cells) =>
      cells.map((cell) =>
        cell
          .trim()
          .replace(/^`(.*)`$/, '$1')
          .replaceAll('\\|', '|'),
      ),
    );
  return rows.map((cells) => Object.fromEntries(head.map((name, at) => [name, cells[at] ?? ''])));
}

function cardIn(yaml: string | undefined, example: string): Dict {
  const config = load(yaml ?? '');
  if (!isDict(config)) throw new Error(`No card stands above the example "${example}".`);
  return config;
}

function cardOfRow(row: Record<string, string>, yamlAbove: string | undefined): Dict {
  const { label, Colour: background, fmt, modify, Value: value } = row;
  if (label) return { ...cardIn(yamlAbove, label), label };
  if (background)
    return { type: 'custom:lcards-button', style: { card: { color: { background } } } };
  if (!value) throw new Error(`No test can run the example ${JSON.stringify(row)}.`);
  const columns = [{ data: 'value', fmt, modify }];
  return { type: 'custom:lcards-flex-table', static_data: [{ value }], columns };
}

export function resultsIn(markdown: string): Results {
  const results: Results = { cards: [], scripts: [], commands: [] };
  const files: Record<string, string> = {};
  let yamlAbove: string | undefined;
  let wordsAbove = '';
  for (const [part, language, info = '', body = ''] of markdown.matchAll(PART)) {
    const file = /title=(\S+\.\w+)/.exec(info)?.[1];
    if (file) files[file] = body;
    else if (language === 'yaml') yamlAbove = body;
    else if (language === 'js' && body.match(GIVES)) {
      const code = `const given = [];\n${body.replace(GIVES, 'given.push($1);')}return given;`;
      const gives = [...body.matchAll(GIVES)].map(([, , value = '']) => load(value));
      results.scripts.push({ code, gives });
    } else if (language === 'console') {
      const [, line, prints = ''] = /^\$ npx lcards (.*)\n([^]*)/.exec(body) ?? [];
      if (!line) throw new Error(`No test can run the example "${body}".`);
      results.commands.push({ files: { ...files }, args: line.split(' '), prints: prints.trim() });
    } else if (part.startsWith('|')) {
      // A Shows column that is all words describes, and gives no result.
      if (!tableRows(part).some((row) => part.includes(`| \`${row.Shows}\` `))) continue;
      for (const row of tableRows(part)) {
        const config = cardOfRow(row, yamlAbove);
        results.cards.push({ config, ...settingIn(wordsAbove), shows: row.Shows ?? '' });
      }
    } else if (language === undefined) {
      wordsAbove = part.replaceAll('\n', ' ');
      for (const [, setting = '', shows = ''] of wordsAbove.matchAll(
        /(.*?)\bit shows `([^`]+)`/gi,
      )) {
        results.cards.push({ config: cardIn(yamlAbove, shows), ...settingIn(setting), shows });
      }
    }
  }
  return results;
}
