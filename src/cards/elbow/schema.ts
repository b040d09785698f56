import type { Infer } from '../../config/field.js';
import { choice, either, number, object } from '../../config/schema.js';
import { color } from '../../config/shared-fields.js';
import { shapeFields } from '../shared/shape/fields.js';

const thickness = (doc: string) => either([number({ min: 0 }), choice(['theme'])], { doc });

const segmentEntries = {
  bar_width: thickness(
    'The upright bar, in pixels; theme reads input_number.lcars_vertical. The default is 90.',
  ),
  bar_height: thickness(
    'The level bar, in pixels; theme reads input_number.lcars_horizontal. The default is 20.',
  ),
  outer_curve: either([number({ min: 0 }), choice(['auto'])], {
    doc: 'The outer radius; by default half of bar_width.',
  }),
  inner_curve: number({ min: 0, doc: 'The inner radius; by default half of the outer.' }),
  color: color('The fill.'),
};
const segment = object(segmentEntries, { doc: 'The size and colour of the elbow.' });
export type SegmentConfig = Infer<typeof segment>;

const elbowField = object(
  {
    type: choice(['header-left', 'header-right', 'footer-left', 'footer-right'], {
      default: 'header-left',
      doc: 'Which corner it frames.',
    }),
    style: choice(['simple', 'segmented'], {
      default: 'simple',
      doc: 'One elbow, or two with a gap.',
    }),
    segment,
    segments: object(
      {
        gap: number({ min: 0, doc: 'Pixels between the two. The default is 4.' }),
        factor: number({ min: 1, doc: 'The inner takes one part in this many. The default is 4.' }),
        colors: object({ outer: color("The outer's fill."), inner: color("The inner's fill.") }),
        outer_segment: object(segmentEntries, { hidden: true }),
        inner_segment: object(segmentEntries, { hidden: true }),
      },
      { doc: 'For the segmented style.' },
    ),
  },
  { default: {}, invalid: 'fall-back', doc: 'The corner, the bars and the curves.' },
);
export type ElbowShape = Infer<typeof elbowField>;

export const elbowSchema = object({ ...shapeFields, elbow: elbowField });
export type ElbowConfig = Infer<typeof elbowSchema>;
