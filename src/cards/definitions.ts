import { definitions as alertOverlay } from './alert-overlay/definitions.js';
import type { CardDefinition } from './base/definition.js';
import { button } from './button/definition.js';
import { elbow } from './elbow/schema.js';
import { feature } from './features/schema.js';
import { definitions as flexTable } from './flex-table/definitions.js';
import { definitions as layout } from './layout/definitions.js';
import { selectMenu } from './select-menu/schema.js';
import { slider } from './slider/schema.js';
import { toolsetCard } from './toolset/schema.js';

/** Every card's definition. Nothing this file imports needs a DOM. */
export const definitions: CardDefinition[] = [
  button,
  selectMenu,
  elbow,
  ...alertOverlay,
  ...layout,
  ...flexTable,
  slider,
  toolsetCard,
  feature,
];
