import { isDict, own } from '../../core/objects.js';

const UNITS: Record<string, number> = {};
for (const [names, seconds] of Object.entries({
  's sec second seconds': 1,
  'm min minute minutes': 60,
  'h hour hours': 3600,
  'd day days': 86_400,
})) {
  for (const name of names.split(' ')) UNITS[name] = seconds;
}

/** Seconds from `90`, `10m`, `1h 30m`, `00:10:00` or `{minutes: 10}`. `NaN` for anything else. */
export function toSeconds(input: unknown): number {
  const sum = (parts: [string, unknown][]): number =>
    parts.reduce((total, [unit, amount]) => total + Number(amount) * (own(UNITS, unit) ?? NaN), 0);
  if (isDict(input)) return sum(Object.entries(input));
  const text = String(input).trim().toLowerCase();
  const [, hours, minutes, seconds = 0] = /^(\d+):(\d+)(?::(\d+))?$/.exec(text) ?? [];
  if (hours) return sum(Object.entries({ hours, minutes, seconds }));
  const parts: [string, unknown][] = [];
  const rest = text.replace(/([\d.]+) *([a-z]*) */g, (_, amount: string, unit: string) => {
    parts.push([unit || 's', amount]);
    return '';
  });
  return rest || !text ? NaN : sum(parts);
}
