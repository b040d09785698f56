import { modulo } from './arithmetic.js';
import {
  FIELDS,
  fieldsOf,
  isoCalendar,
  offsetText,
  padded,
  strftime,
  wallOf,
  weekdayOf,
} from './calendar.js';
import { round } from './numbers.js';
import { leaveToServer, leaveToServerUnless, raise } from './run.js';
import {
  asInt,
  asNumber,
  asText,
  define,
  int,
  PyObject,
  Sequence,
  unary,
  type Keywords,
  type Value,
} from './values.js';
import { DAY, isNearClockChange, offsetAt, offsetOnWall, SECOND } from './zone.js';

/** Refuses a result so near half a microsecond that Python might round it the other way. */
export function wholeMicroseconds(value: number): number {
  leaveToServerUnless(
    Math.abs(Math.abs(value % 1) - 0.5) > Math.abs(value) * 1e-15 || Number.isInteger(value),
  );
  return round(value) + 0;
}

export class TimeDelta extends PyObject {
  constructor(readonly span: number) {
    super();
    leaveToServerUnless(Number.isSafeInteger(span));
  }

  override attribute(name: string): Value {
    const rest = modulo(this.span, DAY);
    if (name === 'days') return int((this.span - rest) / DAY);
    if (name === 'seconds') return int(Math.floor(rest / SECOND));
    if (name === 'microseconds') return int(rest % SECOND);
    return name === 'total_seconds' ? define('', () => this.span / SECOND + 0) : leaveToServer();
  }

  override compare(other: Value): number {
    return other instanceof TimeDelta ? this.span - other.span : leaveToServer();
  }

  override operate(operator: string, other: Value, isRight: boolean): Value {
    const { span } = this;
    if (other instanceof PyDatetime && operator === '+') return other.operate('+', this, false);
    if (operator === '*') return new TimeDelta(wholeMicroseconds(span * asNumber(other)));
    leaveToServerUnless(!isRight);
    if (!(other instanceof TimeDelta)) {
      return operator === '/'
        ? new TimeDelta(wholeMicroseconds(span / asNumber(other)))
        : leaveToServer();
    }
    if (operator === '+') return new TimeDelta(span + other.span);
    if (operator === '-') return new TimeDelta(span - other.span);
    leaveToServerUnless(other.span);
    if (operator === '/') return span / other.span;
    const rest = modulo(span, other.span);
    if (operator === '%') return new TimeDelta(rest + 0);
    return operator === '//' ? int((span - rest) / other.span) : leaveToServer();
  }

  override isTrue(): boolean {
    return this.span !== 0;
  }

  override text(): string {
    const days = Number(this.attribute('days'));
    const clock = new PyDatetime('time', modulo(this.span, DAY)).text().replace(/^0/, '');
    return days ? `${days} day${Math.abs(days) === 1 ? '' : 's'}, ${clock}` : clock;
  }
}

/** The one part of `timetuple()` that has no other spelling. */
class DayOfYear extends PyObject {
  constructor(private readonly day: bigint) {
    super();
  }
  override attribute(name: string): Value {
    return name === 'tm_yday' ? this.day : leaveToServer();
  }
}

/** `now().tzinfo` */
const HOME_ZONE = new (class extends PyObject {})();

/** `local` is HA's zone. `unknown` has an offset from JSON, and in HA may follow any zone's rules. */
type Zone = 'local' | 'fixed' | 'unknown';

/** Python's datetime, date or time. `wall` is what a clock in its zone shows. */
export class PyDatetime extends PyObject {
  constructor(
    readonly kind: 'datetime' | 'date' | 'time',
    readonly wall: number,
    readonly zone?: Zone,
    readonly offset = zone === 'local' ? offsetOnWall(wall) : undefined,
  ) {
    super();
    leaveToServerUnless(Math.abs(wall) < 8e15);
  }

  /** HA reads a time without a zone in its machine's zone, which the browser cannot know. */
  get instant(): number {
    return this.wall - (this.offset ?? leaveToServer());
  }

  toLocal(): PyDatetime {
    if (this.zone === 'local') return this;
    return this.zone ? localAt(this.instant) : new PyDatetime('datetime', this.wall, 'local');
  }

  format(format: string): string {
    return strftime(
      format,
      this.kind === 'time' ? wallOf([1900, 1, 1]) + this.wall : this.wall,
      this.offset,
    );
  }

  override text(separator = ' '): string {
    const fraction = modulo(this.wall, SECOND);
    const clock = this.format('%T') + (fraction ? `.${padded(fraction, 6)}` : '');
    if (this.kind === 'time') return clock;
    const date = this.format('%F');
    return this.kind === 'date' ? date : date + separator + clock + offsetText(this.offset, ':');
  }

  override attribute(name: string): Value {
    const { kind, wall } = this;
    const at = this.fieldAt(name);
    if (at >= 0) return int(fieldsOf(wall)[at] as number);
    if (name === 'tzinfo') return this.zone === 'local' ? HOME_ZONE : leaveToServer();
    if (name === 'astimezone' && this.zone) {
      return unary((zone) => (zone === HOME_ZONE ? this.toLocal() : leaveToServer()));
    }
    if (name === 'strftime') return unary((format) => this.format(asText(format)));
    if (name === 'replace')
      return (args, changes) => (args.length ? leaveToServer() : this.replace(changes));
    leaveToServerUnless(
      /^(iso(format|calendar)|(iso)?weekday|date|time(stamp|tuple)?|utcoffset)$/.test(name),
    );
    leaveToServerUnless(
      kind === 'datetime' || name === 'isoformat' || (kind === 'date' && /^[iw]/.test(name)),
    );
    return define('', () => {
      if (name === 'isoformat') return this.text('T');
      if (name === 'weekday') return int(weekdayOf(wall));
      if (name === 'isoweekday') return int(weekdayOf(wall) + 1);
      if (name === 'isocalendar') {
        return new Sequence('named', isoCalendar(wall).map(int), ['year', 'week', 'weekday']);
      }
      if (name === 'timetuple') return new DayOfYear(int(Number(this.format('%j'))));
      if (name === 'date') return new PyDatetime(name, wall - modulo(wall, DAY));
      if (name === 'time') return new PyDatetime(name, modulo(wall, DAY));
      return name === 'timestamp'
        ? this.instant / SECOND
        : new TimeDelta(this.offset ?? leaveToServer());
    });
  }

  /** Two times in HA's zone are compared by the clock on the wall, as Python does. */
  override compare(other: Value, equality: boolean): number {
    leaveToServerUnless(other instanceof PyDatetime && other.kind === this.kind);
    if (!this.zone !== !other.zone) {
      return equality ? 1 : raise("TypeError: can't mix offset-naive and offset-aware datetimes");
    }
    if (!this.zone || (this.zone === 'local' && other.zone === 'local'))
      return this.wall - other.wall;
    if (this.offset !== other.offset)
      leaveToServerUnless(!(this.mayShareZone() && other.mayShareZone()));
    leaveToServerUnless(
      !equality || this.instant !== other.instant || !isNearClockChange(this.wall),
    );
    return this.instant - other.instant;
  }

  override operate(operator: string, other: Value, isRight: boolean): Value {
    leaveToServerUnless(this.kind !== 'time' && !isRight);
    if (operator === '-' && other instanceof PyDatetime)
      return new TimeDelta(this.compare(other, false));
    leaveToServerUnless(other instanceof TimeDelta && (operator === '+' || operator === '-'));
    const span = other.span - (this.kind === 'date' ? modulo(other.span, DAY) : 0);
    return this.moved(this.wall + (operator === '+' ? span : -span));
  }

  private mayShareZone(): boolean {
    return this.zone !== 'fixed' && (this.zone === 'local' || !this.isUtc());
  }

  /** An offset of zero from JSON is taken for UTC, unless HA's own zone has it too. */
  private isUtc(): boolean {
    return this.offset === 0 && offsetAt(this.wall) !== 0;
  }

  private moved(wall: number): PyDatetime {
    leaveToServerUnless(!this.zone || this.zone === 'local' || !this.mayShareZone());
    return new PyDatetime(
      this.kind,
      wall,
      this.zone,
      this.zone === 'local' ? undefined : this.offset,
    );
  }

  private fieldAt(name: string): number {
    const at = FIELDS.indexOf(name);
    leaveToServerUnless(at < 0 || this.kind !== (at < 3 ? 'time' : 'date'));
    return at;
  }

  private replace(changes?: Keywords): PyDatetime {
    // The second of two equal hours would stay the second.
    leaveToServerUnless(this.zone !== 'local' || this.offset === offsetOnWall(this.wall));
    const fields = fieldsOf(this.wall);
    const zone = changes?.get('tzinfo');
    leaveToServerUnless(
      zone === undefined || (this.kind === 'datetime' && (zone === null || zone === HOME_ZONE)),
    );
    for (const [name, value] of changes ?? []) {
      if (name !== 'tzinfo')
        fields[this.fieldAt(name) < 0 ? leaveToServer() : this.fieldAt(name)] = asInt(value);
    }
    const wall = wallOf(fields);
    return zone === undefined
      ? this.moved(wall)
      : new PyDatetime(this.kind, wall, zone ? 'local' : undefined);
  }
}

export const utcAt = (instant: number): PyDatetime =>
  new PyDatetime('datetime', instant, 'fixed', 0);

export function localAt(instant: number): PyDatetime {
  const offset = offsetAt(instant);
  return new PyDatetime('datetime', instant + offset, 'local', offset);
}
