import type { Dict } from '../../core/objects.js';
import type { HomeAssistant } from '../../hass/types.js';
import type { Editor } from './editor.js';

/** A JavaScript expression or a function. `this` is the editor; an expression also has `hass`. */
export type FormCondition<T = unknown> = string | ((this: Editor, hass: HomeAssistant) => T);

interface FormPart {
  cssClass?: string;
  visibilityCondition?: FormCondition;
  /** On a section or a row, it disables every control inside. */
  disabledCondition?: FormCondition;
  disabled?: boolean;
}

export interface FormSection extends FormPart {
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
  rows: FormItem[];
}

export interface FormRow extends FormPart {
  type?: 'ControlRow';
  controls: FormItem[];
}

interface ValueControl extends FormPart {
  /** Where the value lives, such as `style.border.width` or `columns[0].name`. */
  configValue: string;
  label?: string;
  helper?: string;
  required?: boolean;
}

export type FormControl =
  | (ValueControl & { type: 'Selector'; selector: Dict })
  | (ValueControl & { type: 'Switch' })
  | FieldControl
  | (FormPart & { type: 'Divider' | 'Filler' })
  | (FormPart & { type: 'Message'; message: string; title?: string; alertType?: string })
  | (FormPart & { type: 'RawHTML'; html: string })
  | (FormPart & { type: 'Custom'; render: (editor: Editor) => unknown });

/** A control made from the card's schema. */
export interface FieldControl extends ValueControl {
  type: 'Field';
  /** For a map: lay its options out in place, with no section around them. */
  flat?: boolean;
  /** For a map or a list of maps: the options to show first. The rest go under "More". */
  first?: string[];
}

/** A bare path is short for a `Field` control, and a list for a row. */
export type FormItem = FormSection | FormRow | FormControl | string | FormItem[];

export interface FormBody {
  render_form: FormItem[];
  css?: string | { cssText?: string };
}

/** One form, several keyed by card name, or either as YAML text. */
export type Form = FormBody | FormItem[] | Record<string, FormBody> | FormBody[] | string;
