import { getPath, own, type Dict } from '../../core/objects.js';
import { pictures } from '../../editor/fields/pictures.js';
import type { FormItem } from '../../editor/form/types.js';
import { t } from '../../i18n/index.js';
import { cardEditor, changeField, field } from '../shared/card-editor.js';
import { ACTION_ROWS, label, textTab, withShortTexts } from '../shared/shape/editor.js';
import { elbowDefinition } from './definition.js';
import { ELBOW_TYPES, typeOf, type ElbowType } from './types.js';

const SAMPLE_BARS = { bar_width: 30, bar_height: 8 };

const typePicker = (): FormItem =>
  field('elbow.type', {
    label: t('elbow.shape'),
    input: pictures(Object.keys(ELBOW_TYPES), (type) => ({
      type: 'custom:lcards-elbow',
      elbow: {
        type,
        segment: { ...SAMPLE_BARS, outer_curve: 22, color: 'var(--lcards-blue)' },
        frame: { bar_width: 18, bar_height: 6, outer_curve: 14 },
      },
      height: 40,
      min_height: 40,
    })),
  });

/** Only the options that the chosen shape reads. */
function shapeRows(config: Dict): FormItem[] {
  const name = String(getPath(config, ['elbow', 'type']));
  const { sides, isCut, slants, hasSegments } = own<ElbowType>(ELBOW_TYPES, name) ?? typeOf();
  const isFrame = name === 'frame';
  const isSegmented = hasSegments && getPath(config, ['elbow', 'style']) === 'segmented';
  const sizes = (...keys: string[]): string[] => keys.map((key) => `elbow.segment.${key}`);
  const bars = sides.length > 1 ? sizes('bar_width', 'bar_height') : sizes('bar_height');
  const rows: (FormItem | false | undefined)[] = [
    hasSegments ? [label(config), 'elbow.style'] : label(config),
    !isFrame && !slants && bars,
    !isFrame && sides.length > 1 && sizes('outer_curve', 'inner_curve'),
    (isCut || !!slants) && 'elbow.segment.diagonal_angle',
    ['elbow.segment.color', 'height'],
    isFrame
      ? field('elbow.frame', { first: ['bar_width', 'bar_height', 'outer_curve'] })
      : isSegmented && 'elbow.segments',
  ];
  return rows.filter((row): row is FormItem => !!row);
}

export const elbowEditor = cardEditor(
  elbowDefinition,
  (config) => ({
    tab_config: [typePicker(), ...shapeRows(config)],
    ...textTab(),
    tab_inner_card: [
      field('symbiont', {
        flat: true,
        label: t('editor.tab_inner_card'),
        first: ['card', 'enabled'],
      }),
    ],
    tab_actions: ['entity', ...ACTION_ROWS],
  }),
  // A required group starts unfolded, so the tab opens on the card picker.
  (schema) =>
    changeField(withShortTexts(schema), 'symbiont.card', (card) => ({ ...card, required: true })),
);
