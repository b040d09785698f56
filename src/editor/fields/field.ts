import { html, nothing } from 'lit';
import type { Field } from '../../config/field.js';
import { deepEqual, hasOwn, isDict, type Path } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import type { Caption, DrawField, FormContext } from '../form/context.js';
import { childSlot, viewOf, type Slot } from '../form/slot.js';
import { hint, icon, notice, section } from '../form/widgets.js';
import { optionHelp, optionLabel } from '../option-words.js';
import { fullAction } from './action-edit.js';
import { actionInput, fitsHaEditor } from './action.js';
import { childCardInput } from './child-card.js';
import { templateInput, yamlInput } from './code.js';
import { listInput, recordInput } from './collection.js';
import { colorInput } from './color.js';
import { formFor, isByState, isSingle, shownAs, variantsOf, type FieldForm } from './forms.js';
import { drawOptions, mapInput } from './map.js';
import { singleInput } from './single.js';
import { summarize } from './summary.js';

function formLabel(form: FieldForm, slot: Slot): string {
  if (typeof form === 'string') return t(`editor.as_${form}`);
  if (form.item) return t('editor.as_list');
  if (form.rest) return t(isByState(slot.field, form) ? 'editor.as_by_state' : 'editor.as_named');
  if (form.entries && form.kind !== 'action') return t('editor.as_options');
  const hasRivals = variantsOf(slot.field).filter(isSingle).length > 1;
  return hasRivals ? t('editor.as_kind', { kind: form.kind }) : t('editor.as_single');
}

/** The menu beside every control: its other forms, and a way to clear it. */
function formMenu(context: FormContext, slot: Slot, current: FieldForm, label: string): unknown {
  const { memory } = context;
  const forms: FieldForm[] = [...variantsOf(slot.field), 'template', 'yaml'];
  const switchTo = (form: FieldForm) => (): void => {
    memory.forget(slot.path);
    memory.keep(slot.path, 'form', form);
    memory.keep(slot.path, 'open', true);
  };
  const choices = forms.map((form): [string, () => void] => [
    formLabel(form, slot),
    switchTo(form),
  ]);
  if (forms.some((form) => (form as Field).kind === 'action')) {
    const layOut = (): void => {
      switchTo(forms[0] as FieldForm)();
      memory.keep(slot.path, 'ha-action', false);
    };
    choices.push([t('editor.as_options'), layOut]);
  }
  const replace = (value: null | undefined) => (): void => {
    slot.set(value);
    memory.forget(slot.path);
  };
  if (slot.field?.nullable) choices.push([t('editor.set_null'), replace(null)]);
  if (slot.get() !== undefined) choices.push([t('editor.clear'), replace(undefined)]);
  const chosen = (event: Event): void => {
    const select = event.target as HTMLSelectElement;
    const [, act] = choices[select.selectedIndex - 1] ?? [];
    select.selectedIndex = 0;
    act?.();
  };
  const title = t('editor.edit_as', { name: label });
  return html`
    <span class="menu">
      ${icon(current === 'template' ? 'mdi:code-braces' : 'mdi:dots-vertical')}
      <select title=${title} aria-label=${title} ?disabled=${context.disabled} @change=${chosen}>
        <option disabled selected>${title}</option>
        ${choices.map(([name]) => html`<option>${name}</option>`)}
      </select>
    </span>
  `;
}

function groupInput(context: FormContext, slot: Slot, form: Field, caption: Caption): unknown {
  if (form.kind === 'card') {
    // What the parent reads from its child's config, such as where to place it.
    const isOurs = (key: string): boolean => hasOwn(form.entries ?? {}, key);
    const ours =
      form.entries && slot.get() ? drawOptions(context, slot, form, drawField, isOurs) : nothing;
    return html`${ours}${childCardInput(context, slot)}`;
  }
  if (form.item) return listInput(context, slot, form, caption, drawField);
  const map = form.kind === 'action' ? viewOf(slot, fullAction) : slot;
  const hasOptions = Object.keys(form.entries ?? {}).length > 0;
  return html`
    ${hasOptions ? mapInput(context, map, form, caption, drawField) : nothing}
    ${form.rest ? recordInput(context, map, form, caption, drawField) : nothing}
  `;
}

/** The control for a slot, made from its field. */
export const drawField: DrawField = (context, slot, given) => {
  const { field, path } = slot;
  // The kind of control is chosen once, so that typing `{{` or emptying a box never swaps the control under the caret.
  const form = context.memory.recall(path, 'form', () =>
    formFor(field, slot.get() ?? (given.names && {})),
  );
  const helper = given.helper ?? (field?.doc && optionHelp(context, path, field.doc));
  const caption = { ...given, helper, required: given.required ?? field?.required };
  const tools = html`
    <div class="tools">${caption.tools}${formMenu(context, slot, form, caption.label)}</div>
  `;
  const problems = (context.card?.problems ?? [])
    .filter((each) => deepEqual(each.path, path))
    .map(({ message }) => notice(field ? 'error' : 'warning', message));
  const frame = (isWide: boolean, content: unknown): unknown => html`
    <div class="field ${isWide ? 'wide' : ''}" data-path=${path.join('.')}>
      ${content}${problems}
    </div>
  `;
  const inline = (isWide: boolean, input: unknown): unknown =>
    frame(
      isWide,
      html`
        <div class="line">
          <div class="input">${input}</div>
          ${tools}
        </div>
      `,
    );

  if (form === 'template') return inline(true, templateInput(context, slot, caption));
  if (form === 'yaml') return inline(true, yamlInput(context, slot, caption));
  const shown = viewOf(slot, (value) => shownAs(form, field, value));
  if (caption.input) return inline(true, caption.input(context, shown, caption));
  if (form.kind === 'action' && fitsHaEditor(context, slot)) {
    return inline(true, actionInput(context, shown, form, caption, drawField));
  }
  if (isSingle(form)) {
    return form.kind === 'color'
      ? inline(false, colorInput(context, shown, caption))
      : inline(form.kind === 'entity', singleInput(context, shown, form, caption));
  }
  const content = (): unknown => html`${hint(helper)}${groupInput(context, shown, form, caption)}`;
  const look = {
    label: caption.label,
    secondary: summarize(context, slot),
    expanded: caption.required,
    tools,
  };
  const bare = caption.flat ? { noCollapse: true, outlined: false, secondary: '' } : {};
  return frame(true, section(context, path, { ...look, ...bare }, content));
};

/**
 * The control for a path from the top of the config. Where something on the way is a template or
 * a short form, that is shown instead, since writing below it would lose it.
 */
export function fieldAtPath(context: FormContext, path: Path, caption: Caption): unknown {
  const depth = context.memory.recall(path, 'depth', () => {
    let slot = context.root;
    for (const [at, key] of path.entries()) {
      const value = slot.get();
      const fits = isDict(value) || (Array.isArray(value) && typeof key === 'number');
      const widens = slot.field?.widen && typeof formFor(slot.field, value) !== 'string';
      if (value != null && !fits && !(widens && !Array.isArray(value))) return at;
      slot = childSlot(slot, key);
    }
    return path.length;
  });
  const slot = path.slice(0, depth).reduce(childSlot, context.root);
  if (depth === path.length) return drawField(context, slot, caption);
  const isFirst = context.memory.recall(slot.path, 'shown-by', () => path.join()) === path.join();
  return isFirst ? drawField(context, slot, { label: optionLabel(context, slot.path) }) : nothing;
}
