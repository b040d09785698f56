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

/** A few words on what a closed section holds. */
export function summarize(context: FormContext, slot: Slot): string {
  const value = slot.get();
  if (slot.field?.summary) return slot.field.summary(value, context.hass.states);
  if (Array.isArray(value)) return t('editor.items', { count: value.length });
  if (!isDict(value)) return value == null ? '' : String(value).slice(0, 80);
  const names = NAMING_KEYS.map((key) => getPath(value, [key])).filter(
    (each) => typeof each === 'string' || typeof each === 'number',
  );
  if (names.length) return names.slice(0, 2).join(' · ').slice(0, 80);
  const keys = Object.keys(value).slice(0, 6);
  return commaList(keys.map((key) => optionLabel(context, [...slot.path, key]))).slice(0, 80);
}
