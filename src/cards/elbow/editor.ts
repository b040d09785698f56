import { fieldAt } from '../../config/field.js';
import { getPath } from '../../core/objects.js';
import { pictures } from '../../editor/fields/pictures.js';
import type { FormItem } from '../../editor/form/types.js';
import { t } from '../../i18n/index.js';
import { cardEditor, field } from '../shared/card-editor.js';
import { ACTION_ROWS, label, textTab, withShortTexts } from '../shared/shape/editor.js';
import { elbowDefinition } from './definition.js';

const cornerPicker = (): FormItem =>
  field('elbow.type', {
    label: t('editor.corner'),
    input: pictures(fieldAt(elbowDefinition.schema, ['elbow', 'type'])?.choices ?? [], (type) => ({
      type: 'custom:lcards-elbow',
      elbow: { type, segment: { bar_width: 36, bar_height: 10 } },
      height: 40,
      min_height: 40,
    })),
  });

export const elbowEditor = cardEditor(
  elbowDefinition,
  (config) => ({
    tab_config: [
      cornerPicker(),
      [label(config), 'elbow.style'],
      ['elbow.segment.bar_width', 'elbow.segment.bar_height'],
      ['elbow.segment.color', 'height'],
      {
        type: 'ControlRow',
        controls: ['elbow.segments'],
        visibilityCondition: () => getPath(config, ['elbow', 'style']) === 'segmented',
      },
    ],
    ...textTab(),
    tab_actions: ['entity', ...ACTION_ROWS],
  }),
  withShortTexts,
);
