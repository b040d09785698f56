import { getPath, isDict } from '../../core/objects.js';
import { optionLabel, t } from '../strings.js';

const NAMING_KEYS = 'name title label content entity id value data type action preset'.split(' ');

/** A few words on what a closed section holds. */
export function summarize(value: unknown): string {
  if (Array.isArray(value)) return t(value.length === 1 ? 'one_item' : 'items', value.length);
  if (!isDict(value)) return value == null ? '' : String(value).slice(0, 80);
  const names = NAMING_KEYS.map((key) => getPath(value, [key])).filter(
    (each) => typeof each === 'string' || typeof each === 'number',
  );
  const keys = Object.keys(value).slice(0, 6);
  const words = names.length ? names.slice(0, 2) : keys.map((key) => optionLabel([key]));
  return words.join(names.length ? ' · ' : ', ').slice(0, 80);
}
