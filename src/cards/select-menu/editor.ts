import { html } from 'lit';
import { t } from '../../i18n/index.js';
import { SHAPE_PRESETS } from '../button/presets.js';
import { MANAGED } from './options.js';
import { selectMenuDefinition } from './definition.js';
import { getPath, isDict, omit, own, toList, type Dict } from '../../core/objects.js';
import type { HomeAssistant } from '../../hass/types.js';
import { printed } from '../../templates/context.js';
import type { Caption, FormContext } from '../../editor/form/context.js';
import { childSlot, orNothing, type Slot } from '../../editor/form/slot.js';
import type { FormItem } from '../../editor/form/types.js';
import { button, section } from '../../editor/form/widgets.js';
import {
  cardEditor,
  customRow,
  field,
  withDefault,
  type CardEditor,
} from '../shared/card-editor.js';
import { ACTION_ROWS, styleRows } from '../shared/shape/editor.js';
import { presetPicker } from '../button/editor.js';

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
      const made = document.createElement('lcards-button-editor') as CardEditor;
      made.leftOut = [...MANAGED, 'label', 'view_layout'];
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

/** With an entity, the entity's options are customised by name, so that the menu still follows the entity. */
function optionRows({ entity, options }: Dict, { states }: HomeAssistant): FormItem[] {
  const offered = toList<unknown>(own(states, printed(entity))?.attributes.options).map(String);
  const names = offered.length && (options == null || isDict(options)) ? offered : undefined;
  const listButton = (context: FormContext): unknown =>
    button('mdi:sort', t('editor.choose_options'), () => {
      const listed = offered.map((value) => {
        const overrides = getPath(options, [value]) ?? {};
        return { value, ...(isDict(overrides) ? overrides : { label: overrides }) };
      });
      childSlot(context.root, 'options').set(listed);
      context.memory.forget(['options']);
    });
  const first = ['value', 'label', 'icon', 'tap_action'];
  return [
    field('options', { flat: true, first, names }),
    ...(names ? [customRow(listButton)] : []),
  ];
}

export const selectMenuEditor = cardEditor(
  selectMenuDefinition,
  (config, hass) => ({
    tab_config: ['entity', ['grid.columns', 'grid.gap'], presetPicker(SHAPE_PRESETS)],
    tab_options: optionRows(config, hass),
    tab_style: [...styleRows(), field('button_template', { input: buttonTemplate })],
    tab_actions: ACTION_ROWS,
  }),
  (schema) => withDefault(schema, 'preset', 'lozenge'),
);
