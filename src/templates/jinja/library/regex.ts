import { memoize } from '../../../core/memo.js';
import { getItem } from '../python/members.js';
import { str } from '../python/print.js';
import { leaveToServer, leaveToServerUnless, spendSteps } from '../python/run.js';
import {
  asText,
  define,
  defined,
  truthy,
  tuple,
  Undefined,
  type Callable,
  type Library,
  type Value,
} from '../python/values.js';

/** The pieces of a pattern that mean the same to Python and to JavaScript. */
const SHARED_PIECE =
  /\\[dwsDWSbnt\W_]|\[\^?(?:\\[dwsDWS](?!-[^\]])|-(?!\\[dwsDWS]|-)|\\[nt\W_]|[^\\[\]&|~-]|[&|~](?![&|~]))+\]|\((?!\?)|\(\?[:=!]|\{\d+(?:,\d*)?\}|[^\\[{(]/g;

const study = memoize((pattern: string) => {
  const pieces: string[] = pattern.match(SHARED_PIECE) ?? [];
  // A repeated group can take exponential time, and Python and JavaScript differ on what it captures.
  const isShared =
    pieces.join('') === pattern &&
    !/\[\^\]|[\ud800-\udfff]/.test(pattern) &&
    !pieces.some((piece, at) => pieces[at - 1] === ')' && /^[*+{]/.test(piece)) &&
    !(/\(\?[=!]/.test(pattern) && pattern.includes(')?'));
  const count = (kind: RegExp): number => pieces.filter((piece) => kind.test(piece)).length;
  const choices = (count(/^\|/) + 1) ** Math.max(1, count(/^\(/)) * 2 ** count(/^\?/);
  return isShared && { repeats: count(/^[*+]|^\{.*,/), choices };
}, 200);

function prepare(text: string, find: Value, ignoreCase: Value, flags: string): RegExp {
  const pattern = asText(find);
  const { repeats, choices } = study(pattern) || leaveToServer();
  const isCaseless = truthy(ignoreCase);
  // Python and JavaScript differ on line ends, and on letters, digits and spaces beyond ASCII.
  if (/[^ -~]/.test(text + pattern)) {
    leaveToServerUnless(!/(?![ -~])[\p{C}\p{Z}\p{Nd}]|[^\0-\uffff]/u.test(text));
    leaveToServerUnless(!isCaseless && !/\\[wb]/i.test(pattern));
  }
  // The most ways there are to share the text among the repeats.
  let ways = choices;
  for (let at = 1; at <= repeats + 1; at++) ways *= (text.length + at) / at;
  spendSteps(ways / 200);
  return new RegExp(pattern, flags + (isCaseless ? 'i' : ''));
}

function matchesIn(text: string, find: Value, ignoreCase: Value): RegExpMatchArray[] {
  const matches = [...text.matchAll(prepare(text, find, ignoreCase, 'g'))];
  spendSteps(matches.length);
  // After an empty match Python tries again in the same place.
  leaveToServerUnless(matches.every(([whole]) => whole));
  return matches;
}

const findAll = (value: Value, find: Value = '', ignoreCase: Value = false): Value[] =>
  matchesIn(str(value), find, ignoreCase).map(([whole = '', ...captured]) => {
    const groups = captured.map((group = '') => group);
    return groups.length > 1 ? tuple(groups) : (groups[0] ?? whole);
  });

const tester = (flags: string): Callable =>
  define('value|find ignorecase', (value: Value, find: Value = '', ignoreCase: Value = false) =>
    prepare(str(value), find, ignoreCase, flags).test(str(value)),
  );

export const [match, search] = [tester('y'), tester('')];

export const REGEX_FILTERS: Library = {
  regex_match: match,
  regex_search: search,
  regex_findall: define('value|find ignorecase', findAll),
  regex_findall_index: define(
    'value|find index ignorecase',
    (value: Value, find?: Value, index: Value = 0n, ignoreCase?: Value) => {
      leaveToServerUnless(typeof index === 'bigint');
      const found = getItem(findAll(value, find, ignoreCase), index);
      return found instanceof Undefined
        ? defined(new Undefined('the pattern was not found'))
        : found;
    },
  ),
  regex_replace: define(
    'value|find replace ignorecase',
    (value: Value, find: Value = '', replacement: Value = '', ignoreCase: Value = false) => {
      const [text, template] = [str(value), asText(replacement)];
      const fill = (groups: (string | undefined)[]): string =>
        template.replace(/\\([1-9](?!\d))?/g, (_, group?: string) =>
          group && +group < groups.length ? (groups[+group] ?? '') : leaveToServer(),
        );
      const matches = matchesIn(text, find, ignoreCase);
      // Python checks the replacement even where nothing matches.
      fill(new RegExp(`${asText(find)}|`).exec('') as RegExpExecArray);
      let [result, end] = ['', 0];
      for (const found of matches) {
        result += text.slice(end, found.index) + asText(fill(found));
        end = (found.index as number) + (found[0] as string).length;
      }
      return result + text.slice(end);
    },
  ),
};
