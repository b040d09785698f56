const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

/** Such as `3 hours ago`. A time ahead of `now` only means that the two clocks disagree. */
export function timeAgo(timestamp: unknown, now: number): string {
  const elapsed = now - Date.parse(String(timestamp));
  if (Number.isNaN(elapsed)) return 'never';
  const [unit, length] = UNITS.find(([, least]) => elapsed >= least) ?? [];
  if (!unit || !length) return 'just now';
  return new Intl.RelativeTimeFormat('en').format(-Math.floor(elapsed / length), unit);
}
