import { definitions as alertOverlay } from './alert-overlay/definitions.js';
import type { CardDefinition } from './base/definition.js';
import { button } from './button/definition.js';
import { definitions as controls } from './controls/definitions.js';
import { elbow } from './elbow/schema.js';
import { definitions as flexTable } from './flex-table/definitions.js';
import { definitions as layout } from './layout/definitions.js';
import { selectMenu } from './select-menu/schema.js';

/** Every card's definition. Nothing this file imports needs a DOM. */
export const definitions: CardDefinition[] = [
  button,
  selectMenu,
  elbow,
  ...alertOverlay,
  ...layout,
  ...flexTable,
  ...controls,
];
