import { modulo } from '../python/arithmetic.js';
import { wallOf } from '../python/calendar.js';
import { DateText } from '../python/compare.js';
import { localAt, PyDatetime, TimeDelta, utcAt, wholeMicroseconds } from '../python/datetime.js';
import { round, toFloat } from '../python/numbers.js';
import { str } from '../python/print.js';
import { isNewestHa, leaveToServer, leaveToServerUnless, run } from '../python/run.js';
import {
  asInt,
  asNumber,
  asText,
  define,
  isScalar,
  numberIn,
  truthy,
  unary,
  Undefined,
  type Callable,
  type Library,
  type Value,
} from '../python/values.js';
import { DAY, HOUR, MINUTE, SECOND } from '../python/zone.js';
import { orDefault } from './math.js';

const now = (): number => (run.now ??= run.reads.now()) * 1000;

const isDatetime = (value: Value): value is PyDatetime =>
  value instanceof PyDatetime && value.kind === 'datetime';

function fromTimestamp(seconds: number): PyDatetime {
  return utcAt(Math.trunc(seconds) * SECOND + round((seconds % 1) * SECOND) + 0);
}

function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /^([+-])([01]\d):?([0-5]\d)?$/.exec(text) ?? [];
  leaveToServerUnless(sign || text === 'Z');
  return (sign === '-' ? -1 : 1) * (+hours * HOUR + +minutes * MINUTE) + 0;
}

function momentOf(
  fields: (string | undefined)[],
  offset?: string,
  zone: 'fixed' | 'unknown' = 'fixed',
): PyDatetime {
  const wall = wallOf(fields.map((field = '', at) => +(at === 6 ? field.padEnd(6, '0') : field)));
  return offset
    ? new PyDatetime('datetime', wall, zone, offsetIn(offset))
    : new PyDatetime('datetime', wall);
}

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,6})\d{0,3})?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** Parses a date; `undefined` if it is certainly none. Rare forms, such as week dates, go to HA. */
function parseDatetime(value: string | DateText): PyDatetime | undefined {
  const text = typeof value === 'string' ? value : value.value;
  const match = ISO.exec(text);
  if (!match) return /^\p{Nd}{4}/u.test(text) || text !== value ? leaveToServer() : undefined;
  return momentOf(match.slice(1, 8), match[8], text === value ? 'fixed' : 'unknown');
}

function strptime(text: string, format: string): PyDatetime | undefined {
  const codes: string[] = [];
  const pattern = format.replace(/%([^]?)|[^\w ]/g, (char, code?: string) => {
    if (code === undefined) return `\\${char}`;
    leaveToServerUnless(/[YmdHMSfz]/.test(code) && !codes.includes(code));
    codes.push(code);
    return { Y: '(\\d{4})', f: '(\\d{1,6})', z: '(Z|[+-]\\d\\d:?\\d\\d)' }[code] ?? '(\\d\\d?)';
  });
  leaveToServerUnless(
    codes.some((code) => code !== 'z') && (codes.includes('Y') || !codes.includes('d')),
  );
  const match = new RegExp(`^${pattern}$`).exec(text);
  if (!match) return /\p{Nd}/u.test(text) ? leaveToServer() : undefined;
  const found = (code: string): string | undefined => match[codes.indexOf(code) + 1 || -1];
  const fields = [...'YmdHMSf'].map((code, at) => found(code) ?? ['1900', '1', '1'][at]);
  return momentOf(fields, found('z'));
}

const UNITS = Object.entries({
  year: 31_536_000,
  month: 2_592_000,
  day: 86_400,
  hour: 3600,
  minute: 60,
  second: 1,
});

/** The words for a span, and the span that they stand for once their last unit is rounded. */
function inWords(seconds: number, precision: number): [string, number] {
  const parts: string[] = [];
  let rest = seconds;
  for (const [unit, size] of UNITS) {
    if (rest < size) continue;
    const isLast = parts.length + 1 === precision;
    const count = isLast ? round(rest / size) : Math.floor(rest / size);
    parts.push(`${count} ${unit}${count === 1 ? '' : 's'}`);
    rest -= count * size;
    if (isLast) break;
  }
  return [parts.join(' ') || '0 seconds', seconds - rest];
}

function describeSpan(seconds: number, precision: number): string {
  const [words, rounded] = inWords(seconds, precision);
  const [carried] = inWords(rounded, precision);
  // Newer releases say "1 hour" for "60 minutes", and have their own way with twelve months.
  leaveToServerUnless(!/12 months/.test(words + carried));
  return words === carried || isNewestHa() ? carried : leaveToServer();
}

const distance = (signature: string, direction: number): Callable =>
  define(signature, (value: Value, precision: Value = 1n) => {
    const present = localAt(now());
    leaveToServerUnless(!(value instanceof DateText));
    if (!isDatetime(value)) return value;
    const moment = value.zone ? value : value.toLocal();
    const span = direction * moment.compare(present, false);
    return span < 0 ? moment : describeSpan(round(span / SECOND), asInt(precision));
  });

function timestampText(
  name: string,
  value: Value,
  fallback: Value | undefined,
  print: (moment: PyDatetime) => string,
): Value {
  leaveToServerUnless(isScalar(value));
  const seconds = numberIn(value);
  return orDefault(
    name,
    value,
    seconds === undefined ? seconds : print(fromTimestamp(seconds)),
    fallback,
  );
}

export const TIME_FUNCTIONS: Library = {
  now: define('', () => localAt(now())),
  utcnow: define('', () => utcAt(now())),
  strptime: define('string fmt|default', (text: Value, format: Value, fallback?: Value) =>
    orDefault(
      'strptime',
      text,
      text === null ? undefined : strptime(asText(text), asText(format)),
      fallback,
    ),
  ),
  timedelta: define(
    '|days seconds microseconds milliseconds minutes hours weeks',
    (...amounts: (Value | undefined)[]) => {
      let [whole, fraction] = [0, 0];
      [DAY, SECOND, 1, 1000, MINUTE, HOUR, 7 * DAY].forEach((unit, at) => {
        const amount = amounts[at] === undefined ? 0 : asNumber(amounts[at]);
        whole += Number(new TimeDelta(Math.trunc(amount) * unit).span);
        fraction += (amount % 1) * unit;
      });
      return new TimeDelta(whole + wholeMicroseconds(fraction));
    },
  ),
};

export const TIME_FILTERS: Library = {
  timestamp_custom: define(
    'value|date_format local default',
    (value: Value, format: Value = '%F %T', local: Value = true, fallback?: Value) =>
      timestampText('timestamp_custom', value, fallback, (moment) =>
        (truthy(local) ? moment.toLocal() : moment).format(asText(format)),
      ),
  ),
  timestamp_local: define('value|default', (value: Value, fallback?: Value) =>
    timestampText('timestamp_local', value, fallback, (moment) => moment.toLocal().text('T')),
  ),
  timestamp_utc: define('value|default', (value: Value, fallback?: Value) =>
    timestampText('timestamp_utc', value, fallback, (moment) => moment.text('T')),
  ),
};

/** Helpers that HA offers both as functions and as filters. */
export const TIME_HELPERS: Library = {
  as_timestamp: define('value|default', (value: Value, fallback?: Value) => {
    leaveToServerUnless(
      isScalar(value) ||
        value instanceof Undefined ||
        value instanceof DateText ||
        isDatetime(value),
    );
    const moment = isDatetime(value)
      ? value
      : parseDatetime(value instanceof DateText ? value : str(value));
    return orDefault('as_timestamp', value, moment && moment.instant / SECOND, fallback);
  }),
  as_datetime: define('value|default', (value: Value, fallback?: Value) => {
    if (value instanceof PyDatetime) {
      return value.kind === 'date'
        ? new PyDatetime('datetime', value.wall)
        : isDatetime(value)
          ? value
          : leaveToServer();
    }
    const seconds = toFloat(value);
    if (seconds !== undefined) return fromTimestamp(seconds);
    if (value === null) return orDefault('as_datetime', value, undefined, fallback);
    return parseDatetime(value instanceof DateText ? value : asText(value)) ?? fallback ?? null;
  }),
  as_local: unary((value) => (isDatetime(value) ? value.toLocal() : leaveToServer())),
  as_timedelta: unary((value) => {
    const [, hours = 0, minutes = 0, seconds = 0] =
      /^(?:(\d+):(?=\d+:))?(?:(\d+):)?(\d+)$/.exec(asText(value)) ?? leaveToServer();
    return new TimeDelta(+hours * HOUR + +minutes * MINUTE + +seconds * SECOND);
  }),
  today_at: define('|time_str', (time: Value = '') => {
    const { wall } = localAt(now());
    const clock = /^(?:(\d\d?):(\d\d?)(?::(\d\d?))?)?$/.exec(str(time)) ?? leaveToServer();
    const sinceMidnight = momentOf(['1970', '1', '1', ...clock.slice(1)]).wall;
    return new PyDatetime('datetime', wall - modulo(wall, DAY) + sinceMidnight, 'local');
  }),
  relative_time: distance('value', -1),
  time_since: distance('value|precision', -1),
  time_until: distance('value|precision', 1),
};
