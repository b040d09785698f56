import type { CardDefinition } from '../base/definition.js';

export const definitions: CardDefinition[] = [];
