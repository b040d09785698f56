import { cardEditor, field } from '../shared/card-editor.js';
import { toolsetDefinition } from './definition.js';

export const toolsetEditor = cardEditor(toolsetDefinition, () => ({
  tab_config: [
    'aspectratio',
    field('entities', { flat: true, first: ['entity', 'name', 'attribute'] }),
  ],
  tab_layout: [field('layout.toolsets', { flat: true, first: ['toolset', 'position', 'tools'] })],
}));
