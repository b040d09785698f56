import type { Dict } from '../../core/objects.js';
import type { HomeAssistant } from '../../hass/types.js';

// `E` is the editor that conditions and custom controls are given. It is a parameter so that the
// code which draws a form need not import the editor; `types.ts` fills it in.

/** A JavaScript expression or a function. `this` is the editor; an expression also has `hass`. */
export type FormConditionOf<E, T = unknown> = string | ((this: E, hass: HomeAssistant) => T);

interface FormPart<E> {
  cssClass?: string;
  visibilityCondition?: FormConditionOf<E>;
  /** On a section or a row, it disables every control inside. */
  disabledCondition?: FormConditionOf<E>;
  disabled?: boolean;
}

export interface FormSectionOf<E> extends FormPart<E> {
  type: 'Section';
  label?: string;
  /** A second line under the label. */
  secondary?: string;
  icon?: string;
  outlined?: boolean;
  leftChevron?: boolean;
  headerLevel?: number;
  noCollapse?: boolean;
  expanded?: boolean;
  rows: FormItemOf<E>[];
}

export interface FormRowOf<E> extends FormPart<E> {
  type?: 'ControlRow';
  controls: FormItemOf<E>[];
}

interface ValueControl<E> extends FormPart<E> {
  /** Where the value lives, such as `style.border.width` or `columns[0].name`. */
  configValue: string;
  label?: string;
  helper?: string;
  required?: boolean;
}

export type FormControlOf<E> =
  | (ValueControl<E> & { type: 'Selector'; selector: Dict })
  | (ValueControl<E> & { type: 'Switch' })
  | FieldControlOf<E>
  | (FormPart<E> & { type: 'Divider' | 'Filler' })
  | (FormPart<E> & { type: 'Message'; message: string; title?: string; alertType?: string })
  | (FormPart<E> & { type: 'RawHTML'; html: string })
  | (FormPart<E> & { type: 'Custom'; render: (editor: E) => unknown });

/** A control made from the card's schema. */
export interface FieldControlOf<E> extends ValueControl<E> {
  type: 'Field';
  /** For a map: lay its options out in place, with no section around them. */
  flat?: boolean;
  /** For a map or a list of maps: the options to show first. The rest go under "More". */
  first?: string[];
}

/** A bare path is short for a `Field` control, and a list for a row. */
export type FormItemOf<E> =
  FormSectionOf<E> | FormRowOf<E> | FormControlOf<E> | string | FormItemOf<E>[];

export interface FormBodyOf<E> {
  render_form: FormItemOf<E>[];
  css?: string | { cssText?: string };
}

/** One form, several keyed by card name, or either as YAML text. */
export type FormOf<E> =
  FormBodyOf<E> | FormItemOf<E>[] | Record<string, FormBodyOf<E>> | FormBodyOf<E>[] | string;
