import { getPath, isDict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { commaList } from '../comma-list.js';
import type { FormContext } from '../form/context.js';
import type { Slot } from '../form/slot.js';
import { optionLabel } from '../option-words.js';

const NAMING_KEYS = [
  'name',
  'title',
  'label',
  'content',
  'entity',
  'id',
  'value',
  'data',
  'type',
  'action',
  'preset',
];

const isWord = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

const namesOf = (map: unknown): unknown[] =>
  NAMING_KEYS.map((key) => getPath(map, [key])).filter(isWord);

const listInWords = (items: unknown[]): string =>
  items
    .map((item) => (isWord(item) ? item : namesOf(item)[0]))
    .filter((word) => isWord(word) && word !== '')
    .join(' · ')
    .slice(0, 80);

/** A few words on what a closed section holds. */
export function summarize(context: FormContext, slot: Slot): string {
  const value = slot.get();
  if (slot.field?.summary) return slot.field.summary(value, context.hass.states);
  if (Array.isArray(value)) {
    return (value.some(isWord) && listInWords(value)) || t('editor.items', { count: value.length });
  }
  if (!isDict(value)) return value == null ? '' : String(value).slice(0, 80);
  const names = namesOf(value);
  if (names.length) return names.slice(0, 2).join(' · ').slice(0, 80);
  if (Array.isArray(value.values)) return listInWords(value.values);
  const keys = Object.keys(value).slice(0, 6);
  return commaList(keys.map((key) => optionLabel(context, [...slot.path, key]))).slice(0, 80);
}
