import { isDict, own } from './objects.js';

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

const unitOf = (name: string): number =>
  own(UNITS, /^(ms|milli)/.test(name) ? 'ms' : (name[0] ?? 's')) ?? NaN;

/** Milliseconds in `90`, `10m`, `00:10:00` or `{minutes: 10}`; NaN for anything else. */
export function parseDuration(written: unknown): number {
  if (isDict(written)) {
    return Object.entries(written).reduce((sum, [unit, n]) => sum + Number(n) * unitOf(unit), 0);
  }
  const text = String(written).trim().toLowerCase();
  const [, hours, minutes, seconds = 0] = /^(\d+):(\d+)(?::([\d.]+))?$/.exec(text) ?? [];
  if (hours) return parseDuration({ hours, minutes, seconds });
  const [, amount, unit = ''] = /^([\d.]+) *([a-z]*)$/.exec(text) ?? [];
  return Number(amount) * unitOf(unit);
}
