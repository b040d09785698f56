import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { quote } from '../../config/errors.js';
import { didYouMean } from '../../config/suggest.js';
import { errorMessage, logIfBug } from '../../core/log.js';
import { isDict, toList, type Path } from '../../core/objects.js';
import { sanitizeHtml } from '../../core/sanitize.js';
import { fieldAtPath } from '../fields/field.js';
import { optionLabel, t } from '../strings.js';
import { Conditions } from './conditions.js';
import type { FormContext } from './context.js';
import { selectorControl } from './selector-control.js';
import { parsePath, slotAt } from './slot.js';
import type { FormControl, FormItem, FormRow, FormSection } from './types.js';
import { notice, section } from './widgets.js';

type Part = FormSection | FormRow | FormControl;

const TYPES = 'Section ControlRow Selector Switch Field Divider Filler Message RawHTML Custom';
const MAX_NESTING = 32;

/** Writes out the short forms: a path for a field, a list for a row, a row with no `type`. */
export function inFull(item: FormItem): Part {
  if (typeof item === 'string') return { type: 'Field', configValue: item };
  if (Array.isArray(item)) return { type: 'ControlRow', controls: item };
  return isDict(item) && 'controls' in item ? { type: 'ControlRow', ...item } : item;
}

export const childrenOf = (part: Part): FormItem[] => [
  ...toList((part as FormSection).rows),
  ...toList((part as FormRow).controls),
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
      return guard([part.html], () => sanitizeHtml(String(part.html ?? '')));
    case 'Custom':
      return part.render(context.editor);
    case 'Field':
    case 'Switch':
    case 'Selector': {
      const path = parsePath(String(part.configValue ?? ''));
      const selector = part.type === 'Selector' ? part.selector : { boolean: {} };
      // A QR code only shows something.
      if (!path.length && !selector?.qr_code) throw new Error(t('control_needs', 'configValue'));
      const caption = { ...part, label: part.label ?? optionLabel(path) };
      return part.type === 'Field'
        ? fieldAtPath(context, path, caption)
        : selectorControl(context, slotAt(context.root, path), caption, selector, conditions);
    }
    default: {
      const types = TYPES.split(' ');
      const hint = didYouMean(String(part.type), types);
      throw new Error(t('unknown_control', quote(part.type), hint, types.join(', ')));
    }
  }
}

function drawItem(outer: FormContext, item: FormItem, place: Path): unknown {
  const part = inFull(item ?? {});
  const conditions = new Conditions(outer.editor, outer.hass);
  // A broken condition leaves its control shown and usable, with a message.
  if (!conditions.run('visibilityCondition', part.visibilityCondition, true)) return nothing;
  const isOff = conditions.run('disabledCondition', part.disabledCondition, false) || part.disabled;
  const context = isOff ? { ...outer, disabled: true } : outer;
  let content: unknown;
  try {
    if (place.length > MAX_NESTING) throw new Error(t('too_deep', MAX_NESTING));
    content = drawPart(context, part, place, conditions);
  } catch (error) {
    logIfBug('A form control', error);
    conditions.faults.push(errorMessage(error));
  }
  const kind = part.type === 'ControlRow' ? 'form-row' : 'form-control';
  const faults = conditions.faults.map((fault) => notice('error', fault));
  return html`
    <div
      class="${kind} ${part.cssClass ?? ''}"
      data-config-value=${(part as { configValue?: string }).configValue ?? nothing}
    >
      ${content}${faults}
    </div>
  `;
}

/** Draws sections, rows and controls. A fault in one shows in its place and spoils no other. */
export const drawItems = (context: FormContext, items: readonly unknown[], place: Path): unknown =>
  items.map((item, at) => drawItem(context, item as FormItem, [...place, at]));
