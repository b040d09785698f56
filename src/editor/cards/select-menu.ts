import { html } from 'lit';
import { SHAPE_PRESETS } from '../../cards/button/presets.js';
import { MANAGED } from '../../cards/select-menu/options.js';
import { selectMenu } from '../../cards/select-menu/schema.js';
import { omit, type Dict } from '../../core/objects.js';
import type { Caption, FormContext } from '../form/context.js';
import { orNothing, type Slot } from '../form/slot.js';
import { section } from '../form/widgets.js';
import { amend, cardEditor, field, type CardEditor } from './card-editor.js';
import { ACTION_ROWS, buttonEditor, presetPicker, styleRows } from './shapes.js';

/** The button's own editor, less what the menu decides. */
function buttonTemplate(context: FormContext, slot: Slot, { label, helper }: Caption): unknown {
  const changed = (event: CustomEvent<{ config: Dict }>): void => {
    event.stopPropagation();
    const written = slot.get() as Dict | undefined;
    const template = omit(event.detail.config, ['type']);
    slot.set(orNothing(written?.type ? { type: written.type, ...template } : template));
  };
  return section(context, slot.path, { label, secondary: helper }, () => {
    const editor = context.memory.recall(slot.path, 'editor', () => {
      const made = document.createElement(buttonEditor.tag) as CardEditor;
      made.leftOut = [...MANAGED, 'label'];
      return made;
    });
    editor.hass = context.hass;
    editor.lovelace = context.lovelace;
    editor.setConfig({
      type: 'custom:lcards-button',
      ...omit((slot.get() ?? {}) as Dict, ['type']),
    });
    return html`<div @config-changed=${changed}>${editor}</div>`;
  });
}

export const selectMenuEditor = cardEditor(
  selectMenu,
  () => ({
    tab_config: ['entity', ['grid.columns', 'grid.gap'], presetPicker(SHAPE_PRESETS)],
    tab_options: [
      field('options', { flat: true, first: ['value', 'label', 'icon', 'tap_action'] }),
    ],
    tab_style: [...styleRows(), field('button_template', { input: buttonTemplate })],
    tab_actions: ACTION_ROWS,
  }),
  (schema) => amend(schema, 'preset', (preset) => ({ ...preset, default: 'lozenge' })),
);
