import { readNumber } from '../../core/number.js';
import { isDict, mapValues, own, toList, type Dict } from '../../core/objects.js';
import { mapRange } from '../../core/range.js';
import type { Reads } from '../../hass/reads.js';
import { toRgba } from '../../theme/color.js';

/** A number or a colour, or `undefined` while the entity has no number. */
function mapped(range: Dict, reads: Reads, ownEntity: string | undefined): unknown {
  const entity = reads.state(String(range.entity ?? range.entity_id ?? ownEntity));
  const value = readNumber(
    range.attribute ? own(entity?.attributes, String(range.attribute)) : entity?.state,
  );
  const input = toList(range.input).map(Number);
  const between = (ends: number[]): number => mapRange(value, input, ends, range.clamp !== false);
  if (!Number.isFinite(between([0, 1]))) return undefined;
  const output = toList(range.output);
  if (output.every((end) => Number.isFinite(Number(end)))) return between(output.map(Number));
  const [low, high] = output.map((end) => toRgba(String(end)));
  return (
    low && high && `rgba(${low.map((channel, at) => between([channel, high[at] ?? 1])).join()})`
  );
}

/** The settings, with each `{map_range: …}` as the value that its entity gives now. */
export const liveParams = (params: Dict, reads: Reads, entity: string | undefined): Dict =>
  mapValues(params, (value) =>
    isDict(value) && isDict(value.map_range) ? mapped(value.map_range, reads, entity) : value,
  );
