import type { Editor } from './editor.js';
import type {
  FieldControlOf,
  FormBodyOf,
  FormConditionOf,
  FormControlOf,
  FormItemOf,
  FormOf,
  FormRowOf,
  FormSectionOf,
} from './parts.js';

// The form types that the package exports. `parts.ts` describes each.

export type FormCondition<T = unknown> = FormConditionOf<Editor, T>;
export type FormSection = FormSectionOf<Editor>;
export type FormRow = FormRowOf<Editor>;
export type FormControl = FormControlOf<Editor>;
export type FieldControl = FieldControlOf<Editor>;
export type FormItem = FormItemOf<Editor>;
export type FormBody = FormBodyOf<Editor>;
export type Form = FormOf<Editor>;
