import {
  anything,
  choice,
  dict,
  length,
  list,
  number,
  object,
  refine,
  type Infer,
} from '../../config/schema.js';
import { cardFields } from '../../base/card-fields.js';
import { t } from '../../i18n/index.js';
import { LAYOUT_KINDS, layoutField, layoutKind } from '../shared/layout-options.js';
import { haViewFields } from '../shared/view-keys.js';

// A child with a faulty config shows its own error, and leaves the others standing.
const child = refine(dict(), {
  kind: 'card',
  accepts: () => t('validation.accepts.child_card'),
  deferred: true,
});

export const layoutCardSchema = object({
  ...cardFields,
  layout_type: refine(
    choice(LAYOUT_KINDS),
    { default: 'masonry', doc: 'How the cards are placed.' },
    layoutKind,
  ),
  layout: layoutField,
  cards: list(child, { deferred: true, doc: 'The cards to place.' }),
  entities: list(anything(), {
    deferred: true,
    doc: 'Used in place of cards, as filter cards supply it. With no type, an entry is an entity card.',
  }),
});
export type LayoutConfig = Infer<typeof layoutCardSchema>;

export const gapSchema = object({
  ...cardFields,
  height: length({ default: 50, doc: 'Height of the gap.' }),
  size: number({ min: 0, doc: 'Its card size in a masonry layout; height / 50 if left out.' }),
});
export type GapConfig = Infer<typeof gapSchema>;

export const breakSchema = object(cardFields);
export type BreakConfig = Infer<typeof breakSchema>;

export const viewSchema = object({
  ...cardFields,
  ...haViewFields,
  layout: layoutField,
});
export type ViewConfig = Infer<typeof viewSchema>;
