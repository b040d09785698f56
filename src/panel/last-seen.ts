import { languageTag, t } from '../i18n/index.js';

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

/** Such as `Seen 3 hours ago`. A time ahead of `now` only means that the two clocks disagree. */
export function lastSeen(timestamp: unknown, now: number): string {
  const elapsed = now - Date.parse(String(timestamp));
  if (Number.isNaN(elapsed)) return t('panel.seen_never');
  const [unit, length] = UNITS.find(([, least]) => elapsed >= least) ?? [];
  if (!unit || !length) return t('panel.seen_now');
  const ago = new Intl.RelativeTimeFormat(languageTag()).format(
    -Math.floor(elapsed / length),
    unit,
  );
  return t('panel.seen', { ago });
}
