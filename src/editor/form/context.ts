import type { LitElement } from 'lit';
import type { Problem } from '../../config/errors.js';
import type { Dict, Path } from '../../core/objects.js';
import type { HomeAssistant } from '../../hass/types.js';
import type { CardOptions } from '../option-keys.js';
import type { Memory } from './memory.js';
import type { Slot } from './slot.js';

/** What a form can ask about the card it edits. A form with no card behind it has none. */
export interface CardContext {
  options: CardOptions;
  problems: Problem[];
  /** Whether any problem keeps the card from working. */
  isBroken: boolean;
  /** What the card would use at `path` if its own config left that out. */
  inherited(path: Path): unknown;
  /** What a template gives now, as a line to show under it. */
  tryTemplate(template: string): unknown;
}

/** What every control is drawn with. */
export interface FormContext {
  editor: LitElement;
  hass: HomeAssistant;
  lovelace: Dict | undefined;
  root: Slot;
  memory: Memory;
  disabled: boolean;
  card?: CardContext;
  /** Runs `stop` when the editor closes. */
  untilClosed(stop: () => void): void;
}

/** How one control is presented. */
export interface Caption {
  label: string;
  helper?: string;
  required?: boolean;
  flat?: boolean;
  first?: string[];
  /** For a map of named items: rows to show even while unset, in an order that is not ours. */
  names?: string[];
  /** Buttons beside it, such as those of a list item. */
  tools?: unknown;
  /** Takes the place of the usual input, as a picker of pictures does. */
  input?: (context: FormContext, slot: Slot, caption: Caption) => unknown;
}

/** Draws the control for a slot. Passed down, since maps and lists contain controls. */
export type DrawField = (context: FormContext, slot: Slot, caption: Caption) => unknown;
