import { isDict, own, toList, type Dict } from '../../core/objects.js';
import { entityName } from '../../hass/entity.js';
import type { HassEntity } from '../../hass/types.js';
import { formatList, t, type MessageKey } from '../../i18n/index.js';

const PATTERNS: Record<string, MessageKey> = {
  'binary_sensor.*': 'settings.source.sensors',
  'sensor.*': 'settings.source.sensors',
  'alarm_control_panel.*': 'settings.source.alarm_panels',
  'alert.*': 'settings.source.alerts',
  'alert2.*': 'settings.source.alert2',
};

const inWords = (name: unknown): string => String(name).replace(/_/g, ' ');

/** What raises a source's alert, in a household's words: "Any smoke or gas sensor". */
export function sourceSummary(written: unknown, states: Dict): string {
  const source = isDict(written) ? written : { entity: written };
  const kinds = toList(source.device_class).map((kind) =>
    kind === 'moisture' ? t('settings.source.leak') : inWords(kind),
  );
  const nameOf = (id: string): string => {
    const entity = own(states, id) as HassEntity | undefined;
    if (!id.includes('*')) return entity ? entityName(entity) : id;
    const key = own(PATTERNS, id);
    if (!key) return t('settings.source.pattern', { pattern: id });
    return key === 'settings.source.sensors' && kinds.length
      ? t('settings.source.sensors_of', { kinds: formatList(kinds, 'or') })
      : t(key);
  };
  const what = [...new Set(toList(source.entity).map((id) => nameOf(String(id))))].join(' · ');
  const tests = [
    ...toList(source.state).map(inWords),
    ...(['above', 'below'] as const).flatMap((key) =>
      source[key] == null ? [] : t(`settings.source.${key}`, { value: String(source[key]) }),
    ),
  ];
  const isPlain = !what || !tests.length || source.attribute;
  // Two limits bound one range, while several states are alternatives.
  const test = formatList(tests, source.state == null ? 'and' : 'or');
  return isPlain ? what : t('settings.source.when', { what, test });
}
