import { membersOf } from '../../config/field.js';
import { getPath, type Path } from '../../core/objects.js';
import type { Place } from './context.js';

/** Something written that ends up at `path` of a config: the card itself, or a config template. */
interface Origin {
  path: Path;
  value: unknown;
}

function* pathsTo(wanted: unknown, value: unknown, path: Path): Generator<Path> {
  if (value === wanted) yield path;
  for (const [key, member] of membersOf(value)) yield* pathsTo(wanted, member, [...path, key]);
}

/** Cards move short and older spellings to today's. This finds a moved value where it was written. */
export function respelled(place: Place, config: unknown, origins: Origin[]): Place {
  const isWritten = (path: Path): boolean =>
    origins.some(
      (origin) =>
        origin.path.every((key, at) => key === path[at]) &&
        getPath(origin.value, path.slice(origin.path.length)) !== undefined,
    );
  const asWritten = (path: Path): Path => {
    const wanted = getPath(config, path);
    if (wanted === undefined || isWritten(path)) return path;
    const moved = origins
      .flatMap((origin) => [...pathsTo(wanted, origin.value, origin.path)])
      .filter((each) => getPath(config, each) !== wanted);
    return moved.find((each) => each.at(-1) === path.at(-1)) ?? moved[0] ?? path;
  };
  const find: Place = (path, part) => place(asWritten(path), part);
  return Object.assign(find, { asWritten });
}
