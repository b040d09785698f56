import { cardEditor, field } from '../shared/card-editor.js';
import { featureDefinition } from './definition.js';

export const featureEditor = cardEditor(featureDefinition, () => ({
  tab_config: [
    field('entries', { flat: true, first: ['type', 'label', 'icon', 'color', 'entity'] }),
  ],
}));
