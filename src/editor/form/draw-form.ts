import { html, nothing, type LitElement } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { quote } from '../../config/errors.js';
import { didYouMean } from '../../config/suggest.js';
import { errorMessage, logIfBug } from '../../core/log.js';
import { isDict, toList, type Path } from '../../core/objects.js';
import { sanitizeFormHtml } from '../../core/sanitize.js';
import { t } from '../../i18n/index.js';
import { commaList } from '../comma-list.js';
import { fieldAtPath } from '../fields/field.js';
import { optionLabel } from '../option-words.js';
import { Conditions } from './conditions.js';
import type { FormContext } from './context.js';
import { selectorControl } from './selector-control.js';
import { parsePath, slotAt } from './slot.js';
import type { FormControlOf, FormItemOf, FormRowOf, FormSectionOf } from './parts.js';
import { notice, section } from './widgets.js';

type Part<E = LitElement> = FormSectionOf<E> | FormRowOf<E> | FormControlOf<E>;
type FormItem = FormItemOf<LitElement>;

const TYPES = [
  'Section',
  'ControlRow',
  'Selector',
  'Switch',
  'Field',
  'Divider',
  'Filler',
  'Message',
  'RawHTML',
  'Custom',
];
const MAX_NESTING = 32;

/** Writes out the short forms: a path for a field, a list for a row, a row with no `type`. */
export function expandItem<E>(item: FormItemOf<E>): Part<E> {
  if (typeof item === 'string') return { type: 'Field', configValue: item };
  if (Array.isArray(item)) return { type: 'ControlRow', controls: item };
  return isDict(item) && 'controls' in item ? { type: 'ControlRow', ...item } : item;
}

export const childrenOf = <E>(part: Part<E>): FormItemOf<E>[] => [
  ...toList((part as FormSectionOf<E>).rows),
  ...toList((part as FormRowOf<E>).controls),
];

function drawPart(context: FormContext, part: Part, place: Path, conditions: Conditions): unknown {
  const inside = (): unknown => drawItems(context, childrenOf(part), place);
  switch (part.type) {
    case 'Section':
      return section(context, place, part, inside);
    case 'ControlRow':
      return inside();
    case 'Divider':
      return html`<hr />`;
    case 'Filler':
      return nothing;
    case 'Message': {
      const title = part.title ? html`<b>${part.title}</b>` : nothing;
      return notice(part.alertType ?? 'info', html`${title}${part.message}`);
    }
    case 'RawHTML':
      return guard([part.html], () => sanitizeFormHtml(String(part.html ?? '')));
    case 'Custom':
      return part.render(context.editor);
    case 'Field':
    case 'Switch':
    case 'Selector': {
      const path = parsePath(String(part.configValue ?? ''));
      const selector = part.type === 'Selector' ? part.selector : { boolean: {} };
      // A QR code only shows something.
      if (!path.length && !selector?.qr_code)
        throw new Error(t('editor.control_needs', { key: 'configValue' }));
      const caption = { ...part, label: part.label ?? optionLabel(context, path) };
      return part.type === 'Field'
        ? fieldAtPath(context, path, caption)
        : selectorControl(context, slotAt(context.root, path), caption, selector, conditions);
    }
    default: {
      const suggestion = didYouMean(String(part.type), TYPES);
      throw new Error(
        t('editor.unknown_control', {
          type: quote(part.type),
          suggestion,
          types: commaList(TYPES),
        }),
      );
    }
  }
}

function drawItem(outer: FormContext, item: FormItem, place: Path): unknown {
  const part = expandItem(item ?? {});
  const conditions = new Conditions(outer.editor, outer.hass);
  // A broken condition leaves its control shown and usable, with a message.
  if (!conditions.run('visibilityCondition', part.visibilityCondition, true)) return nothing;
  // Published forms also have the condition one level too deep, beside the selector's kind.
  const { selector } = part as { selector?: { disabledCondition?: typeof part.disabledCondition } };
  const disabledCondition = part.disabledCondition ?? selector?.disabledCondition;
  const isOff = conditions.run('disabledCondition', disabledCondition, false) || part.disabled;
  const context = isOff ? { ...outer, disabled: true } : outer;
  let content: unknown;
  try {
    if (place.length > MAX_NESTING) throw new Error(t('editor.too_deep', { limit: MAX_NESTING }));
    content = drawPart(context, part, place, conditions);
  } catch (error) {
    logIfBug('A form control', error);
    conditions.errors.push(errorMessage(error));
  }
  const kind = part.type === 'ControlRow' ? 'form-row' : 'form-control';
  const errors = conditions.errors.map((errorText) => notice('error', errorText));
  return html`
    <div
      class="${kind} ${part.cssClass ?? ''}"
      data-config-value=${(part as { configValue?: string }).configValue ?? nothing}
    >
      ${content}${errors}
    </div>
  `;
}

/** Draws sections, rows and controls. A fault in one shows in its place and spoils no other. */
export const drawItems = (context: FormContext, items: readonly unknown[], place: Path): unknown =>
  items.map((item, at) => drawItem(context, item as FormItem, [...place, at]));
