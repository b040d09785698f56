import type { CardDefinition } from '../base/definition.js';
import type { CardDescriptor } from '../base/descriptor.js';
import { alertOverlay } from './alert-overlay/index.js';
import { attention } from './attention/index.js';
import { button } from './button/index.js';
import { chart } from './chart/index.js';
import { dataGrid } from './data-grid/index.js';
import { elbow } from './elbow/index.js';
import { feature } from './features/index.js';
import { flexTable } from './flex-table/index.js';
import { frame } from './frame/index.js';
import { gap, layoutBreak, layoutCard, layoutViews } from './layout/index.js';
import { selectMenu } from './select-menu/index.js';
import { slider } from './slider/index.js';
import { toolset } from './toolset/index.js';

/** Every card, tile feature and view type. An option table refers to those before it here. */
export const descriptors: CardDescriptor[] = [
  button,
  selectMenu,
  elbow,
  alertOverlay,
  layoutCard,
  gap,
  layoutBreak,
  flexTable,
  slider,
  toolset,
  chart,
  dataGrid,
  attention,
  feature,
  ...layoutViews,
  frame,
];

const definitionsOf = (...roles: CardDescriptor['role'][]): CardDefinition[] =>
  descriptors.filter(({ role = 'card' }) => roles.includes(role)).map((each) => each.definition);

export const definitions = definitionsOf('card', 'feature');
export const viewDefinitions = definitionsOf('view');
