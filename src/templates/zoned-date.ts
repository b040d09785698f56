import { fromWallClock, wallClock, zoneOffset } from '../core/time-zone.js';

const FIELDS = ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds'] as const;
const LOCALE_METHODS = ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString'] as const;

export interface DateHooks {
  zone: () => string;
  now: () => number;
  /** Called when a script reads the seconds of the present moment. */
  onSeconds: () => void;
}

/** A `Date` whose local time is that of another zone, and that tells when it reads the clock. */
export function createZonedDate({ zone, now, onSeconds }: DateHooks): DateConstructor {
  const present = new WeakSet<Date>();

  class ZonedDate extends Date {
    static override now = now;

    constructor(...parts: unknown[]) {
      const [first] = parts;
      const isLocalText = typeof first === 'string' && /^[\d-]{10}[T ][\d:.]+$/.test(first);
      const wall =
        parts.length > 1
          ? Date.UTC(...(parts as [number, number]))
          : isLocalText && Date.parse(`${first.replace(' ', 'T')}Z`);
      super(
        wall !== false ? fromWallClock(zone(), wall) : parts.length ? (first as number) : now(),
      );
      if (!parts.length) present.add(this);
    }

    override getTimezoneOffset(): number {
      return -zoneOffset(zone(), this.getTime()) / 60_000;
    }
  }

  const methods = ZonedDate.prototype as unknown as Record<string, unknown>;
  for (const field of FIELDS) {
    methods[`get${field}`] = function (this: Date): number {
      if (field === 'Seconds' && present.has(this)) onSeconds();
      return wallClock(zone(), this.getTime())[`getUTC${field}`]();
    };
    if (field === 'Day') continue;
    methods[`set${field}`] = function (this: Date, ...values: [number]): number {
      const wall = wallClock(zone(), this.getTime())[`setUTC${field}`](...values);
      return this.setTime(fromWallClock(zone(), wall));
    };
  }
  for (const name of LOCALE_METHODS) {
    methods[name] = function (this: Date, locales?: string, options?: Intl.DateTimeFormatOptions) {
      const showsSeconds = options?.second ?? !(options || name === 'toLocaleDateString');
      if (showsSeconds && present.has(this)) onSeconds();
      return Date.prototype[name].call(this, locales, { timeZone: zone(), ...options });
    };
  }
  return ZonedDate as unknown as DateConstructor;
}
