import { getPath, isDict } from '../../core/objects.js';
import { Failure, fileErrorCause } from '../failure.js';
import { readSource } from '../yaml/decode.js';

function idsIn(text: string): unknown[] {
  if (!/^\s*[[{]/.test(text)) return text.replace(/#.*/g, '').match(/\b[a-z_]\w*\.\w+/gi) ?? [];
  const json: unknown = JSON.parse(text);
  const list = isDict(json) ? json.entities : json;
  return Array.isArray(list) ? list.map((each) => getPath(each, ['entity_id']) ?? each) : [];
}

/** Reads one id a line, or JSON: a list of ids, HA's `/api/states`, or the list that pull keeps. */
export function readEntityList(path: string): string[] {
  let ids: unknown[];
  try {
    ids = idsIn(readSource(path).source.text);
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'it is not valid JSON' : fileErrorCause(error);
    throw new Failure(`Cannot read ${path}: ${cause.replace(/\.$/, '')}.`);
  }
  const entities = ids.filter((id) => typeof id === 'string').map((id) => id.toLowerCase());
  if (!entities.length) throw new Failure(`${path} holds no entity ids.`);
  return entities;
}
