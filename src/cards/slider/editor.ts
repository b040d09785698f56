import { sliderDefinition } from './definition.js';
import { printed } from '../../templates/context.js';
import { pictures } from '../../editor/fields/pictures.js';
import { cardEditor, field } from '../shared/card-editor.js';
import { ACTION_ROWS, label, textTab, withShortTexts } from '../shared/shape/editor.js';

export const sliderEditor = cardEditor(
  sliderDefinition,
  (config) => ({
    tab_config: [
      'entity',
      [label(config), 'orientation'],
      field('preset', {
        input: pictures(['pills', 'gauge'], (preset) => ({
          type: 'custom:lcards-slider',
          entity: printed(config.entity) || 'light.sample',
          preset,
          show_name: false,
          show_state: false,
          height: 40,
          min_height: 40,
        })),
      }),
      'control',
    ],
    ...textTab(),
    tab_style: ['style.track', 'style.gauge', ['height', 'min_height']],
    tab_actions: ['update_interval', ...ACTION_ROWS],
  }),
  withShortTexts,
);
