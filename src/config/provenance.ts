import { getPath, type Path } from '../core/objects.js';
import { membersOf } from './field.js';

export interface Layer {
  layer: 'default' | 'preset' | 'template' | 'card' | 'rule';
  /** Which preset, template or rule. */
  name?: string;
  config: unknown;
}

export interface Origin extends Omit<Layer, 'config'> {
  path: Path;
  value: unknown;
}

/** Where a list position of `final` lies in a layer, whose list may be shorter or in another order. */
function placeIn(list: unknown, item: unknown, position: number): unknown {
  if (!Array.isArray(list)) return position === 0 ? list : undefined;
  const id = getPath(item, ['id']);
  if (id === undefined) return list[position];
  return list.find((each) => String(getPath(each, ['id'])) === String(id));
}

/** For each value in `final`, the highest of `layers` (lowest first) that set it. */
export function traceOrigins(final: unknown, layers: Layer[], path: Path = []): Origin[] {
  const members = membersOf(final);
  if (!members.length) {
    const { layer = 'default', name } = layers[layers.length - 1] ?? {};
    return [{ path, value: final, layer, ...(name === undefined ? {} : { name }) }];
  }
  return members.flatMap(([key, member]) => {
    const inner = layers.flatMap((each) => {
      // One value can stand for a whole map: a template, or one radius for four corners.
      const config =
        typeof each.config !== 'object'
          ? each.config
          : typeof key === 'number'
            ? placeIn(each.config, member, key)
            : getPath(each.config, [key]);
      return config === undefined ? [] : [{ ...each, config }];
    });
    return member === undefined ? [] : traceOrigins(member, inner, [...path, key]);
  });
}
