import { SPACE } from '../text.js';
import { percentFormat } from '../python/format.js';
import { parseJson, toJson } from '../python/json.js';
import { fixed, toFloat } from '../python/numbers.js';
import { str } from '../python/print.js';
import { leaveToServer, leaveToServerUnless } from '../python/run.js';
import { capitalize, replace, STRING_METHODS } from '../python/strings.js';
import {
  asInt,
  asText,
  define,
  int,
  isScalar,
  listOf,
  truthy,
  tuple,
  unary,
  type Callable,
  type Library,
  type Value,
} from '../python/values.js';

/** A filter that calls the string method of that name on any value's text. */
export const onText =
  (name: keyof typeof STRING_METHODS): Callable =>
  ([value = null, ...args], keywords) =>
    STRING_METHODS[name]([str(value), ...args], keywords);

const WORD = new RegExp(`[^-${SPACE}({[<]+`, 'g');

export const slugify = define('value|separator', (value: Value, separator: Value = '_') => {
  const text = asText(value);
  // HA spells other letters out in ASCII, and reads HTML entities.
  leaveToServerUnless(!/[^ -~]|&\S/.test(text));
  const words = text
    .toLowerCase()
    .replace(/(\d),(?=\d)/g, '$1')
    .match(/[a-z\d]+/g);
  return text && (words?.join(asText(separator)) ?? 'unknown');
});

export const TEXT_FILTERS: Library = {
  string: unary(str),
  upper: onText('upper'),
  lower: onText('lower'),
  capitalize: onText('capitalize'),
  trim: onText('strip'),
  center: onText('center'),
  title: unary((value) => str(value).replace(WORD, capitalize)),
  replace: define('s old new|count', (value: Value, old: Value, next: Value, count: Value = null) =>
    replace(str(value), str(old), str(next), asInt(count ?? -1n)),
  ),
  format: ([value = null, ...args], keywords) => {
    leaveToServerUnless(!keywords);
    return percentFormat(str(value), tuple(args));
  },
  truncate: define(
    's|length killwords end leeway',
    (
      value: Value,
      length: Value = 255n,
      killWords: Value = false,
      end: Value = '...',
      leeway: Value = null,
    ) => {
      const chars = listOf(asText(value)) as string[];
      const [room, slack] = [asInt(length) - listOf(asText(end)).length, asInt(leeway ?? 5n)];
      leaveToServerUnless(room >= 0 && slack >= 0);
      if (chars.length <= asInt(length) + slack) return value;
      const kept = chars.slice(0, room).join('');
      return (truthy(killWords) ? kept : kept.replace(/ [^ ]*$/, '')) + asText(end);
    },
  ),
  urlencode: unary((value) => {
    leaveToServerUnless(isScalar(value));
    return encodeURIComponent(str(value)).replace(/%2F|[!'()*]/g, (char) =>
      char === '%2F' ? '/' : `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  }),
  ordinal: unary((value) => {
    const text = str(value);
    leaveToServerUnless(/^\d+$/.test(text));
    return text + ((!/1.$/.test(text) && ['', 'st', 'nd', 'rd'][Number(text.slice(-1))]) || 'th');
  }),
  wordcount: unary((value) => int(str(value).match(/[\p{L}\p{N}_]+/gu)?.length ?? 0)),
  filesizeformat: define('value|binary', (value: Value, binary: Value = false) => {
    const [bytes, base] = [toFloat(value) ?? leaveToServer(), truthy(binary) ? 1024 : 1000];
    if (bytes < base) return bytes === 1 ? '1 Byte' : `${int(Math.trunc(bytes))} Bytes`;
    let [unit, at] = [base * base, 0];
    for (; bytes >= unit; unit *= base) leaveToServerUnless(++at < 4);
    const prefix = base === 1000 ? 'kMGT'.charAt(at) : `${'KMGT'.charAt(at)}i`;
    return `${fixed((base * bytes) / unit, 1)} ${prefix}B`;
  }),
  from_json: unary((value) => parseJson(asText(value))),
  to_json: unary(toJson),
};
