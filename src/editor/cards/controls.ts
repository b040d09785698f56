import { feature } from '../../cards/features/schema.js';
import { slider } from '../../cards/slider/schema.js';
import { toolsetCard } from '../../cards/toolset/schema.js';
import { printed } from '../../templates/context.js';
import { pictures } from '../fields/pictures.js';
import { cardEditor, field } from './card-editor.js';
import { ACTION_ROWS, label, textTab, withShortTexts } from './shapes.js';

export const controlEditors = [
  cardEditor(
    slider,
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
  ),
  cardEditor(toolsetCard, () => ({
    tab_config: [
      'aspectratio',
      field('entities', { flat: true, first: ['entity', 'name', 'attribute'] }),
    ],
    tab_layout: [field('layout.toolsets', { flat: true, first: ['toolset', 'position', 'tools'] })],
  })),
  cardEditor(feature, () => ({
    tab_config: [
      field('entries', { flat: true, first: ['type', 'label', 'icon', 'color', 'entity'] }),
    ],
  })),
];
