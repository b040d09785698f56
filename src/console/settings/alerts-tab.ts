import { html } from 'lit';
import { overlayDefinition } from '../../cards/alert-overlay/definition.js';
import { helperNotice } from '../../cards/alert-overlay/editor.js';
import { field } from '../../cards/shared/card-editor.js';
import { toList, type Dict } from '../../core/objects.js';
import type { FormContext } from '../../editor/form/context.js';
import { slotAt } from '../../editor/form/slot.js';
import type { FormItem } from '../../editor/form/types.js';
import { hint, selectorInput } from '../../editor/form/widgets.js';
import { t } from '../../i18n/index.js';
import { consoleSettings } from '../dashboard-settings.js';
import { isConsole } from './draft.js';

const OVERLAY = ['lcards', 'alert_overlay'];
const at = (key: string): string => [...OVERLAY, key].join('.');

/** `alert_overlay:` with no value asks for the defaults. */
export const isOverlayOn = (written: unknown): boolean =>
  written !== undefined && written !== false;

function overlaySwitch(context: FormContext): unknown {
  const slot = slotAt(context.root, OVERLAY);
  const { memory } = context;
  const flip = (isOn: unknown): void => {
    if (!isOn) memory.keep([], 'overlay', slot.get());
    const restored = memory.recall([], 'overlay', () => consoleSettings({}).alert_overlay);
    slot.set(isOn ? (restored ?? true) : false);
  };
  const caption = { label: t('settings.alerts_on') };
  const input = selectorInput(context, { boolean: {} }, caption, isOverlayOn(slot.get()), flip);
  return html`${input}${hint(t('settings.alerts_help'))}`;
}

/** A console's own alerts are off if either of two keys says so. */
function consoleSwitch(context: FormContext): unknown {
  const overlay = slotAt(context.root, OVERLAY);
  const alerts = slotAt(context.root, ['strategy', 'alerts']);
  const flip = (isOn: unknown): void => {
    alerts.set(isOn ? undefined : false);
    if (overlay.get() === false) overlay.set(undefined);
  };
  const isOn = alerts.get() !== false && overlay.get() !== false;
  return selectorInput(
    context,
    { boolean: {} },
    { label: t('settings.console_alerts') },
    isOn,
    flip,
  );
}

const optionRows = (context: FormContext, sourcesLabel: string): FormItem[] => [
  field(at('sources'), {
    label: sourcesLabel,
    first: ['entity', 'device_class', 'state', 'for', 'priority', 'message'],
  }),
  {
    type: 'Section',
    label: t('settings.alert_look'),
    rows: [
      { type: 'Custom', render: () => helperNotice(context) },
      ['dismiss_mode', 'auto_dismiss_seconds'].map(at),
      ['min_priority', 'repeat_sound_seconds'].map(at),
      at('position'),
      ['width', 'height'].map(at),
      ['show_dismiss', 'show_mark'].map(at),
      at('layers'),
      at('conditions'),
    ],
  },
];

export function alertRows(context: FormContext, config: Dict): FormItem[] {
  const overlay = slotAt(context.root, OVERLAY).get();
  if (isConsole(config)) {
    const excluded: FormItem = {
      type: 'Selector',
      configValue: 'strategy.alerts_exclude',
      label: t('console.editor.alerts_exclude'),
      selector: { entity: { multiple: true } },
    };
    return [
      { type: 'Custom', render: () => consoleSwitch(context) },
      ...(overlay === false ? [] : [excluded, ...optionRows(context, t('settings.more_sources'))]),
    ];
  }
  const hasCard = JSON.stringify(toList(config.views)).includes(
    `"custom:${overlayDefinition.tag}"`,
  );
  const warning = {
    type: 'Message',
    alertType: 'warning',
    message: t('settings.card_replaced'),
  } as const;
  return [
    { type: 'Custom', render: () => overlaySwitch(context) },
    ...(hasCard ? [warning] : []),
    ...(isOverlayOn(overlay) ? optionRows(context, t('settings.sources')) : []),
  ];
}
