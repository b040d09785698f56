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
import { isDict, mapValues, omit, type Dict } from '../../core/objects.js';
import { cardFields } from '../../base/card-fields.js';
import type { CardDefinition } from '../../base/definition.js';
import { t } from '../../i18n/index.js';
import { columnFields, LAYOUT_KINDS, layoutField, layoutKind } from '../shared/layout-options.js';

/** Grids often carry column options such as `width: 100%`, which mean nothing there. */
function withoutColumnOptions(layout: unknown): unknown {
  return isDict(layout)
    ? mapValues(omit(layout, Object.keys(columnFields)), withoutColumnOptions)
    : layout;
}

function normalizeLayout(config: Dict, type: unknown, olderKey: string): Dict {
  const older = config[olderKey];
  // In a section, `layout_options` may instead be HA's own size of the card.
  const isOurs = isDict(older) && !Object.keys(older).some((key) => key.startsWith('grid_'));
  const layout = config.layout ?? (isOurs ? older : undefined);
  if (layout === undefined) return config;
  return { ...config, layout: layoutKind(type) === 'grid' ? withoutColumnOptions(layout) : layout };
}

// A child with a faulty config shows its own error, and leaves the others standing.
const child = refine(dict(), {
  kind: 'card',
  accepts: () => t('validation.accepts.child_card'),
  deferred: true,
});

const layoutCardSchema = object({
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

export const layoutCardDefinition: CardDefinition<LayoutConfig> = {
  tag: 'lcards-layout-card',
  aliases: ['layout-card'],
  kind: 'layout',
  schema: layoutCardSchema,
  normalize: (config) => normalizeLayout(config, config.layout_type, 'layout_options'),
};

const gapSchema = object({
  ...cardFields,
  height: length({ default: 50, doc: 'Height of the gap.' }),
  size: number({ min: 0, doc: 'Its card size in a masonry layout; height / 50 if left out.' }),
});
export type GapConfig = Infer<typeof gapSchema>;

export const gapDefinition: CardDefinition<GapConfig> = {
  tag: 'lcards-gap-card',
  aliases: ['gap-card'],
  kind: 'gap',
  schema: gapSchema,
};

const breakSchema = object(cardFields);
export type BreakConfig = Infer<typeof breakSchema>;

export const breakDefinition: CardDefinition<BreakConfig> = {
  tag: 'lcards-layout-break',
  aliases: ['layout-break'],
  kind: 'layout-break',
  schema: breakSchema,
};

/** What HA itself reads in a view. */
export const HA_VIEW_KEYS = (
  'title path icon show_icon_and_title theme background visible subview back_path panel ' +
  'badges cards sections header footer max_columns dense_section_placement top_margin'
).split(' ');

const viewSchema = object({
  ...cardFields,
  ...Object.fromEntries(
    HA_VIEW_KEYS.map((key) => [key, anything({ hidden: true, deferred: true })]),
  ),
  layout: layoutField,
});
export type ViewConfig = Infer<typeof viewSchema>;

export const viewDefinitions = LAYOUT_KINDS.map((kind): CardDefinition<ViewConfig> => ({
  tag: `lcards-${kind}-layout`,
  aliases: [`${kind}-layout`],
  kind: 'view',
  schema: viewSchema,
  normalize: (config) => normalizeLayout(config, kind, 'view_layout'),
}));
