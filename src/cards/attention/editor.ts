import { cardEditor } from '../shared/card-editor.js';
import { selectionRows } from '../shared/selection-rows.js';
import { attentionDefinition } from './definition.js';

export const attentionEditor = cardEditor(attentionDefinition, (_config, hass) => ({
  tab_config: ['battery_below', ...selectionRows('hide', hass)],
}));
