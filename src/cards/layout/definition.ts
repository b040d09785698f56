import { isDict, mapValues, omit, type Dict } from '../../core/objects.js';
import type { CardDefinition } from '../../base/definition.js';
import { columnFields, LAYOUT_KINDS, layoutKind } from '../shared/layout-options.js';
import { impliedGrid, originalCardGrid, originalViewGrid } from './original-grid.js';
import {
  breakSchema,
  gapSchema,
  layoutCardSchema,
  viewSchema,
  type BreakConfig,
  type GapConfig,
  type LayoutConfig,
  type ViewConfig,
} from './schema.js';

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

export const layoutCardDefinition: CardDefinition<LayoutConfig> = {
  tag: 'lcards-layout-card',
  aliases: ['layout-card'],
  kind: 'layout',
  schema: layoutCardSchema,
  normalize: (config) => normalizeLayout(config, config.layout_type, 'layout_options'),
  preset(config) {
    const grid = impliedGrid(config);
    return grid && { name: 'grid', config: grid };
  },
  originalDefaults: originalCardGrid,
};

export const gapDefinition: CardDefinition<GapConfig> = {
  tag: 'lcards-gap-card',
  aliases: ['gap-card'],
  kind: 'gap',
  schema: gapSchema,
};

export const breakDefinition: CardDefinition<BreakConfig> = {
  tag: 'lcards-layout-break',
  aliases: ['layout-break'],
  kind: 'layout-break',
  schema: breakSchema,
};

const kindViews = LAYOUT_KINDS.map((kind): CardDefinition<ViewConfig> => ({
  tag: `lcards-${kind}-layout`,
  aliases: [`${kind}-layout`],
  kind: 'view',
  schema: viewSchema,
  normalize: (config) => normalizeLayout(config, kind, 'view_layout'),
}));

const originalView: CardDefinition<ViewConfig> = {
  tag: 'lcards-layout-view',
  kind: 'view',
  schema: viewSchema,
  normalize: (config) => normalizeLayout(config, 'grid', 'view_layout'),
  preset: (config) => ({ name: 'grid', config: originalViewGrid(config) }),
};

export const viewDefinitions = [...kindViews, originalView];
