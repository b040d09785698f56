import type { HassEntities, HassEntity } from '../../hass/types.js';
import { wasRestamped } from '../restart.js';
import type { SourceConfig } from './fields.js';
import { kindOf } from './kinds.js';

/** One unbroken stretch of a source's test holding. */
export interface Episode {
  entity: HassEntity;
  /** In milliseconds. `for` counts from here. */
  since: number;
  occurrence: string;
  /** It has lasted as long as `for` asks. */
  isDue?: boolean;
  /** When the entity became unreadable, while it still is. */
  lostAt?: number;
}

/** A device that drops out for less than this has not raised a new alert by coming back. */
const DROPOUT_MS = 300_000;

/** A clock that runs behind HA's must not put off an alert. */
const timeOf = (stamp: string, now: number): number => Math.min(now, Date.parse(stamp) || now);

/** The episode after `entity` was seen firing. `wasClear` says that the last check found it clear. */
export function continueEpisode(
  before: Episode | undefined,
  source: SourceConfig,
  entity: HassEntity,
  { states, now, wasClear }: { states: HassEntities; now: number; wasClear: boolean },
): Episode {
  const beganAt = kindOf(entity.entity_id).beganAt?.(entity);
  const isTemplated = source.when !== undefined;
  const stamp = String(beganAt ?? (source.attribute ? entity.last_updated : entity.last_changed));
  const fresh: Episode = {
    entity,
    // A template can turn true without the entity changing, so no stamp tells its occurrences apart.
    since: isTemplated && wasClear ? now : timeOf(stamp, now),
    occurrence: isTemplated && !beganAt ? `${now}` : stamp,
  };
  if (!before) return fresh;

  const same: Episode = { ...before, entity, lostAt: undefined };
  const again: Episode = { ...same, occurrence: fresh.occurrence };
  if (beganAt) return before.occurrence === stamp ? same : fresh;
  if (before.entity.last_changed === entity.last_changed) return same;
  if (before.lostAt !== undefined && now - before.lostAt > DROPOUT_MS) return again;
  // A reading changes all the time without the alert ending.
  const isReading = source.above !== undefined || source.below !== undefined || source.attribute;
  if (isReading || (isTemplated && !source.state)) return same;
  // The alert may have ended and begun again while HA was down, so it shows again.
  if (before.entity.state !== entity.state || wasRestamped(before.entity, entity, states))
    return again;
  return before.lostAt === undefined ? fresh : same;
}
