import { CONDITIONS, PRIORITIES, type Condition } from '../../alerts/conditions.js';
import { buttonsField, sourcesField } from '../../alerts/sources/fields.js';
import {
  boolean,
  card,
  choice,
  dict,
  either,
  length,
  number,
  object,
  refine,
  type Infer,
} from '../../config/schema.js';
import { opacity, plainColor } from '../../config/shared-fields.js';
import { cardFields } from '../../base/card-fields.js';

const fraction = (doc: string) => number({ min: 0, max: 1, doc });
const pixels = (doc: string) => number({ min: 1, doc });

const layers = object(
  {
    backdrop: object(
      {
        preset: choice(['blur', 'grayscale', 'saturate', 'contrast', 'hue-rotate']),
        amount: length({ doc: 'A length for blur, else a percentage.' }),
        angle: length({ doc: 'For hue-rotate, such as 180deg.' }),
      },
      { nullable: true, doc: 'A filter on the dashboard.' },
    ),
    color: object(
      {
        preset: choice(['color-tint', 'vignette']),
        color: plainColor('The colour of the tint or the vignette.'),
        opacity: opacity('From 0 to 1.'),
      },
      { nullable: true, doc: 'A colour over that.' },
    ),
    canvas: object(
      {
        preset: choice(['static', 'pixelate', 'glitch', 'scanlines']),
        opacity: opacity('From 0 to 1.'),
        scale: pixels('static: the size of a grain.'),
        color: plainColor('static, scanlines: the colour.'),
        tintStrength: fraction('static: how much of the colour shows.'),
        pixelSize: pixels('pixelate: the size of a block.'),
        variance: number({ min: 0, doc: 'pixelate: how far blocks differ.' }),
        baseLight: number({ min: 0, doc: 'pixelate: how light they are.' }),
        intensity: fraction('glitch: the share of bands that tear.'),
        maxShift: number({ doc: 'glitch: how far they slip.' }),
        bandHeight: pixels('glitch: the height of a band.'),
        fps: number({ min: 1, doc: 'glitch: frames a second.' }),
        lineHeight: pixels('scanlines: the distance between lines.'),
        scroll: either([number(), boolean()], { doc: 'scanlines: pixels a second.' }),
      },
      { nullable: true, doc: 'A moving effect on top.' },
    ),
  },
  {
    nullable: true,
    invalid: 'fall-back',
    doc: 'What covers the dashboard. null leaves it in use around the alert.',
  },
);

/** What a condition can override. */
const look = {
  auto_dismiss_seconds: number({ min: 1, doc: 'The countdown of the two auto modes.' }),
  position: refine(
    choice([
      'center',
      'top',
      'bottom',
      'left',
      'right',
      'top-left',
      'top-right',
      'bottom-left',
      'bottom-right',
    ]),
    { doc: 'Where the alert sits. In the centre if left out.' },
    (input) => (typeof input === 'string' ? input.replace(/[-_]center$|^center[-_]/, '') : input),
  ),
  width: length({ doc: "The content's width." }),
  height: length({ doc: "The content's height." }),
  show_dismiss: boolean({ doc: 'false takes the Dismiss or Reset button away.' }),
  layers,
  backdrop: object(
    { blur: length(), opacity: opacity(), color: plainColor(), tint_color: plainColor() },
    { hidden: true },
  ),
};

const condition = object({
  content: card({ doc: 'Any card, in place of the alert symbol.' }),
  alert_button: dict({ deferred: true, doc: "Options laid over the alert symbol's own." }),
  actions: buttonsField,
  ...look,
});

export const overlaySchema = object({
  ...cardFields,
  all_views: boolean({ doc: 'Let this card cover every view of the dashboard, not only its own.' }),
  sources: sourcesField,
  min_priority: choice(PRIORITIES, {
    invalid: 'refuse',
    doc: 'Sources below this never raise the overlay.',
  }),
  dismiss_mode: choice(['dismiss', 'reset', 'auto-dismiss', 'auto-reset'], {
    invalid: 'refuse',
    default: 'dismiss',
    doc: 'Dismiss hides the alert on this screen only. Reset ends it on every screen. The auto choices do so after a countdown.',
  }),
  ...look,
  repeat_sound_seconds: number({ min: 3, doc: 'Sound again this often while the alert shows.' }),
  show_mark: boolean({ default: true, doc: 'Keep a small mark on screen for a silenced alert.' }),
  conditions: object(
    Object.fromEntries(CONDITIONS.map((name) => [name, condition])) as Record<
      Condition,
      typeof condition
    >,
    { doc: 'What differs for one condition.' },
  ),
});

export type OverlayConfig = Infer<typeof overlaySchema>;
export type ConditionConfig = Infer<typeof condition>;
export type Layers = NonNullable<Infer<typeof layers>>;
