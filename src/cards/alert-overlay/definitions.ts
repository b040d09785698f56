import type { CardDefinition } from '../base/definition.js';
import { alertOverlay } from './schema.js';

export const definitions: CardDefinition[] = [alertOverlay];
