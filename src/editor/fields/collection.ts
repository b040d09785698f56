import { html, nothing } from 'lit';
import type { Field } from '../../config/field.js';
import { getPath, hasOwn, isDict, own, toList, type Dict } from '../../core/objects.js';
import { repeat } from '../../core/repeat.js';
import { t } from '../../i18n/index.js';
import { printed } from '../../templates/context.js';
import type { Caption, DrawField, FormContext } from '../form/context.js';
import { orNothing, type Slot } from '../form/slot.js';
import { button, iconButton, notice } from '../form/widgets.js';
import { itemLabel } from '../option-words.js';
import { isByState } from './forms.js';
import { MAX_ROWS } from './map.js';

const STATES = ['default', 'active', 'inactive', 'unavailable'];

function moved<T>(items: readonly T[], from: number, to: number | undefined): T[] {
  const next = [...items];
  const taken = next.splice(from, 1);
  if (to !== undefined) next.splice(to, 0, ...taken);
  return next;
}

/** Up, down and remove. `move` gets the new position, or none to remove the item. */
function itemTools(
  { disabled, editor }: FormContext,
  label: string,
  at: number,
  count: number,
  move: (to?: number) => void,
): unknown {
  const step = (by: number) => async (event: Event) => {
    const rows = (event.currentTarget as Element).closest('.items')?.children;
    move(at + by);
    await editor.updateComplete;
    // Focus follows the item, so that pressing again moves the same one.
    const tools = rows?.[at + by]?.querySelectorAll<HTMLButtonElement>('.moves button');
    const [up, down] = tools ?? [];
    (by < 0 ? [up, down] : [down, up]).find((each) => each && !each.disabled)?.focus();
  };
  const moves = html`
    <span class="moves">
      ${iconButton('mdi:arrow-up', t('editor.move_up', { name: label }), step(-1), disabled || at === 0 || at >= count)}
      ${iconButton('mdi:arrow-down', t('editor.move_down', { name: label }), step(1), disabled || at >= count - 1)}
    </span>
  `;
  return html`
    ${count > 1 ? moves : nothing}
    ${iconButton('mdi:delete-outline', t('editor.remove', { name: label }), () => move(), disabled)}
  `;
}

/** Shows long collections a page at a time. */
function paged<T>({ memory }: FormContext, slot: Slot, rows: T[]): [T[], unknown] {
  const limit = memory.recall(slot.path, 'limit', () => MAX_ROWS);
  const showMore = (): void => memory.keep(slot.path, 'limit', limit + MAX_ROWS);
  const left = rows.length - limit;
  return [
    rows.slice(0, limit),
    left > 0 && button('mdi:chevron-down', t('editor.show_more', { count: left }), showMore),
  ];
}

/** A list. A new item is only a draft, and reaches the config with its first value. */
export function listInput(
  context: FormContext,
  slot: Slot,
  field: Field,
  caption: Caption,
  draw: DrawField,
): unknown {
  const { memory } = context;
  const items = (): unknown[] => toList(slot.get());
  const count = items().length;
  const hasDraft = memory.recall(slot.path, 'draft', () => !count && Boolean(field.required));
  const write = (next: unknown[]): void => {
    const wasBare = slot.get() != null && !Array.isArray(slot.get());
    slot.set(
      wasBare && next.length === 1 ? next[0] : slot.field?.required ? next : orNothing(next),
    );
  };
  const itemSlot = (at: number): Slot => ({
    path: [...slot.path, at],
    field: field.item,
    get: () => items()[at],
    set(value) {
      const all = items();
      const isLast = at >= all.length - 1;
      if (isLast && (value === undefined || at >= all.length)) {
        memory.keep(slot.path, 'draft', value === undefined);
      }
      if (value === undefined && isLast) return write(all.slice(0, at));
      // An emptied item in the middle holds its place until it is typed in again or removed.
      write(Object.assign([...all], { [at]: value ?? (isDict(all[at]) ? {} : '') }));
    },
  });
  const row = (at: number): unknown => {
    const label = t('editor.item', { name: itemLabel(context, slot.path), number: at + 1 });
    const move = (to?: number): void => {
      memory.forget(slot.path, /\/limit$/);
      // What is known of the items no longer fits their places, but the list stays open.
      memory.keep(slot.path, 'open', true);
      if (at < count) write(moved(items(), at, to));
    };
    const tools = itemTools(context, label, at, count, move);
    return draw(context, itemSlot(at), { label, first: caption.first, tools });
  };
  const add = (): void => {
    memory.keep([...slot.path, count], 'open', true);
    memory.keep(slot.path, 'draft', true);
  };
  const [rows, more] = paged(context, slot, [...Array(count + Number(hasDraft)).keys()]);
  return html`
    <div class="items">${rows.map(row)}</div>
    ${more || button('mdi:plus', t('editor.add'), add, context.disabled || hasDraft)}
  `;
}

/** A map whose keys users name. A name reaches the config with its first value. */
export function recordInput(
  context: FormContext,
  slot: Slot,
  field: Field,
  caption: Caption,
  draw: DrawField,
): unknown {
  const { memory, hass } = context;
  const held = (): Dict => (isDict(slot.get()) ? (slot.get() as Dict) : {});
  const byState = isByState(slot.field, field);
  const written = Object.keys(held()).filter((key) => !own(field.entries, key));
  const names = memory.recall(slot.path, 'names', () => new Set<string>());
  const fixed = caption.names ?? (byState ? STATES : undefined);
  for (const name of [...written, ...(names.size ? [] : toList(fixed))]) names.add(name);

  const write = (values: Dict, order: Iterable<string>): void => {
    const keys = new Set([...Object.keys(values).filter((key) => !names.has(key)), ...order]);
    const kept = [...keys].filter((key) => own(values, key) !== undefined);
    slot.set(orNothing(Object.fromEntries(kept.map((key) => [key, values[key]]))));
  };
  const row = (name: string, at: number): unknown => {
    const move = (to?: number): void => {
      const order = moved([...names], at, to);
      if (hasOwn(held(), name)) write(held(), order);
      memory.keep(slot.path, 'names', new Set(order));
      if (to === undefined) memory.forget([...slot.path, name]);
    };
    const item: Slot = {
      path: [...slot.path, name],
      field: field.rest,
      get: () => own(held(), name),
      set: (value) => write({ ...held(), [name]: value }, names),
    };
    const tools = itemTools(context, name, at, fixed ? 0 : names.size, move);
    return draw(context, item, { label: name, first: caption.first, tools });
  };

  const add = (event: Event): void => {
    event.preventDefault();
    const input = (event.currentTarget as Element).querySelector('input') as HTMLInputElement;
    const name = input.value.trim();
    const isRefused = !name || name === '__proto__';
    memory.keep(slot.path, 'refused', isRefused);
    if (isRefused) return input.focus();
    input.value = '';
    names.add(name);
    memory.keep([...slot.path, name], 'open', true);
  };
  const inherited = context.card?.inherited(slot.path);
  const entity = own(hass.states, printed(getPath(context.root.get(), ['entity'])));
  const states = byState ? entity?.attributes.options : undefined;
  const suggested = [...Object.keys(isDict(inherited) ? inherited : {}), ...toList(states)];
  const id = `names-${slot.path.join('-')}`;
  const [rows, more] = paged(context, slot, [...names]);
  const adder = html`
    <form class="adder" @submit=${add}>
      <label class="box">
        <span>${t(byState ? 'editor.new_state' : 'editor.new_name')}</span>
        <input list=${id} autocapitalize="off" ?disabled=${context.disabled} />
      </label>
      <datalist id=${id}>
        ${suggested.map((name) =>
          names.has(name) ? nothing : html`<option value=${name}></option>`,
        )}
      </datalist>
      ${button('mdi:plus', t('editor.add'), () => {}, context.disabled)}
    </form>
  `;
  const refusal =
    memory.recall(slot.path, 'refused', () => false) && notice('info', t('editor.name_first'));
  return html`
    <div class="items">${repeat(rows, (name) => name, row)}</div>
    ${more || adder}${refusal || nothing}
  `;
}
