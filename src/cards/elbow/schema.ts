import * as v from 'valibot';
import { gestureFields } from '../../config/action-fields.js';
import type { Infer } from '../../config/field.js';
import {
  boolean,
  card,
  choice,
  either,
  entity,
  icon,
  length,
  number,
  object,
  onFirstUse,
  refine,
  string,
} from '../../config/schema.js';
import { color, CORNERS, SIDES, sides } from '../../config/shared-fields.js';
import { shapeFields } from '../shared/shape/fields.js';
import { placeEntries } from '../shared/shape/text-fields.js';
import { byKey, ELBOW_TYPES, type TypeName } from './types.js';

export const HELPERS = {
  vertical: 'input_number.lcars_vertical',
  horizontal: 'input_number.lcars_horizontal',
  angle: 'input_number.lcars_elbow_angle',
};

const CSS_LENGTH = /^(\d*\.?\d+(r?em|ch|pt|[dsl]?v(w|h|min|max))|(calc|clamp|min|max|var)\(.+\))$/;

// One wrong length would void the whole outline, so other text is not passed on to the browser.
const relativeLength = refine(length(), {
  schema: onFirstUse(() => v.pipe(v.string(), v.regex(CSS_LENGTH))),
});
const pixels = number({ min: 0 });
const size = (doc?: string) => either([pixels, relativeLength], { doc });

/** A helper's id is another way to write `theme`. */
const theme = (helper: string) =>
  refine(choice(['theme']), {}, (input) => (input === helper ? 'theme' : input));

const thickness = (helper: string, doc: string) =>
  either([pixels, theme(helper), relativeLength], { doc });

const curve = (doc: string) =>
  either(
    [
      pixels,
      choice(['auto', 'arm_width', 'arm_height', 'arm_max', 'arm_min', 'arm_fill']),
      relativeLength,
    ],
    { doc },
  );

const segmentEntries = {
  bar_width: thickness(
    HELPERS.vertical,
    'The upright bar, in pixels; theme reads input_number.lcars_vertical. The default is 90.',
  ),
  bar_height: thickness(
    HELPERS.horizontal,
    'The level bar, in pixels; theme reads input_number.lcars_horizontal. The default is 20.',
  ),
  outer_curve: curve('The outer radius; by default half of bar_width.'),
  inner_curve: curve('The inner radius; by default half of the outer.'),
  outer_curve_clamp: either([pixels, choice(['card', 'none'])], {
    doc: "The most that the outer radius may be; card is the card's shorter side.",
  }),
  diagonal_angle: either([number({ min: 0, max: 90 }), theme(HELPERS.angle)], {
    doc: 'Of cuts and slants, in degrees; theme reads input_number.lcars_elbow_angle. The default is 45.',
  }),
  color: color('The fill.'),
};

const segmentOfTwo = (doc: string) =>
  object(
    {
      ...segmentEntries,
      // Without its entity, a tap would act on the card's.
      entity_id: entity({ invalid: 'refuse', doc: 'What its colour follows and its taps act on.' }),
      ...gestureFields,
    },
    { doc },
  );
export type SegmentConfig = Infer<ReturnType<typeof segmentOfTwo>>;

const frameSide = object(
  {
    enabled: boolean({ doc: 'No (false) leaves this side open.' }),
    thickness: size("This side's own thickness."),
    bar_width: refine(size(), { hidden: true }),
    bar_height: refine(size(), { hidden: true }),
  },
  { doc: 'One side of the frame.' },
);
const frameCurves = {
  outer_curve: curve('The outer radius; by default half of bar_width.'),
  inner_curve: curve('The inner radius; by default it follows the outer.'),
};
const frameCorner = object(frameCurves, { doc: "One corner's own curves." });
const frameEntries = {
  bar_width: size('The left and right sides.'),
  bar_height: size('The top and bottom; as bar_width if only that is given.'),
  ...frameCurves,
  color: color('The fill.'),
  ...byKey(SIDES, () => frameSide),
  corners: object(byKey(CORNERS, () => frameCorner)),
};
const innerFrame = object(frameEntries, {
  doc: 'The inner ring; by default 12 at the sides, and 6 above and below.',
});
export type FrameConfig = Infer<typeof innerFrame>;

const gap = number({ min: 0, doc: 'Pixels between the two. The default is 4.' });

const elbowField = object(
  {
    type: choice(Object.keys(ELBOW_TYPES) as TypeName[], {
      default: 'header-left',
      doc: 'Its shape.',
    }),
    style: choice(['simple', 'segmented'], {
      default: 'simple',
      doc: 'One elbow, or two with a gap. Corners and frames can be segmented.',
    }),
    segment: object(segmentEntries, { doc: 'The size and colour of the elbow.' }),
    segments: object(
      {
        gap,
        factor: number({ min: 1, doc: 'The inner takes one part in this many. The default is 4.' }),
        colors: object({ outer: color("The outer's fill."), inner: color("The inner's fill.") }),
        outer_segment: segmentOfTwo("The outer's own size, colour, entity and actions."),
        inner_segment: segmentOfTwo("The inner's own size, colour, entity and actions."),
      },
      { doc: 'For the segmented style.' },
    ),
    frame: object(
      {
        ...frameEntries,
        segments: object({ gap, inner_frame: innerFrame }, { doc: 'For the segmented style.' }),
      },
      { doc: 'For the type frame; by default 48 at the sides, and 20 above and below.' },
    ),
    colors: object({ background: color() }, { hidden: true }),
    // The original's editor leaves this behind, and reads nothing from it.
    radius: object({ outer: length(), inner: length() }, { hidden: true }),
    // Set by `lcards: {defaults: original}`, for defaults that depend on other options.
    defaults: choice(['standard', 'original'], { hidden: true }),
  },
  { default: {}, invalid: 'fall-back', doc: 'The shape, the bars and the curves.' },
);
export type ElbowShape = Infer<typeof elbowField>;

const overflow = (doc: string) => choice(['hidden', 'visible', 'clip', 'scroll', 'auto'], { doc });
const innerCorner = either([pixels, choice(['match'])], {
  doc: "Pixels, or match to follow the elbow's inner curve.",
});

const symbiontField = object(
  {
    enabled: boolean({ doc: 'The card shows unless this is No (false), which keeps its config.' }),
    card: card({ doc: 'Any card.' }),
    position: sides('Space around it. The default is 8 beside each bar.'),
    size: object(
      { width: length({ doc: 'Its width.' }), height: length({ doc: 'Its height.' }) },
      { doc: 'A size of its own, in place of all the open area.' },
    ),
    anchor: refine(placeEntries.position, { doc: 'Where a card with a size sits.' }),
    overflow: overflow('What happens to a card that is too large. By default it is cut off.'),
    overflow_x: overflow('The same, sideways only.'),
    overflow_y: overflow('The same, downward only.'),
    imprint: object(
      {
        enabled: boolean({
          doc: 'No (false) leaves the card as it is, also without custom_style.',
        }),
        background: color("The card's background."),
        text: object({
          color: color("The card's text colour."),
          font_size: length({ doc: "The card's text size." }),
          font_family: string({ doc: 'A CSS font list.' }),
        }),
        border_radius: object({
          match_host: boolean({ doc: "Round the corners that lie in the elbow's curves." }),
          ...byKey(CORNERS, () => innerCorner),
        }),
      },
      { doc: 'Colours, font and corners for the card.' },
    ),
    // A template's result must never become a style sheet.
    custom_style: string({ deferred: true, doc: 'CSS that is added inside the card.' }),
  },
  { invalid: 'fall-back', doc: 'Another card, inside the bars.' },
);
export type SymbiontConfig = Infer<typeof symbiontField>;

export const elbowSchema = object({
  ...shapeFields,
  elbow: elbowField,
  symbiont: symbiontField,
  icon: icon({ doc: 'An icon on the upright bar.' }),
  show_icon: boolean({ doc: "Show that icon, or else the entity's." }),
  icon_style: object(
    {
      color: color('By default, what is readable on the bar.'),
      size: length({ doc: "The icon's size." }),
    },
    { invalid: 'fall-back', doc: "The icon's colour and size." },
  ),
});
export type ElbowConfig = Infer<typeof elbowSchema>;
