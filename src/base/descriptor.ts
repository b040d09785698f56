import type { CardDefinition } from './definition.js';

/** Words are functions, so that they follow the language that is set when HA asks for them. */
export interface PickerEntry {
  name(): string;
  description?(): string;
  /** Whether HA's card picker draws the card. It does unless this is false. */
  preview?: boolean;
}

/**
 * All that the bundle, the command line and the manual need to know of one card. Node imports
 * these too, so no module of a card may touch the page while it is being imported.
 */
export interface CardDescriptor {
  /** Where HA accepts its type. A card, unless this says otherwise. */
  role?: 'card' | 'feature' | 'view';
  definition: CardDefinition;
  element: CustomElementConstructor;
  /** Defined under the card's tag with `-editor` on the end. */
  editor?: CustomElementConstructor;
  /** Other elements that the card draws, by tag. */
  parts?: Record<string, CustomElementConstructor>;
  /** Lists it in HA's picker of cards or of tile features. */
  picker?: PickerEntry;
  /** Matches the file of the project whose names the aliases are. They stay free until it has loaded. */
  originalFile?: RegExp;
  /** Its page in `docs/`, which gets the table of its options. */
  page: string;
}
