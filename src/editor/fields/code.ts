import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import { isTemplate } from '../../config/template-syntax.js';
import { errorMessage } from '../../core/log.js';
import { deepEqual } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import type { Caption, FormContext } from '../form/context.js';
import { requireHaElement } from '../form/ha-elements.js';
import { orNothing, type Slot } from '../form/slot.js';
import { codeInput, hint, notice } from '../form/widgets.js';
import { asStored } from '../yaml.js';

/** A line with one example of each kind of template. */
export const templateHint = (): unknown =>
  hint(
    t('editor.template_help', {
      token: '{entity.state}',
      jinja: "{{ states('sun.sun') }}",
      javascript: '[[[ return entity.state ]]]',
    }),
  );

export function templateInput(context: FormContext, slot: Slot, { label }: Caption): unknown {
  const value = slot.get();
  const text = value == null || typeof value === 'object' ? '' : String(value);
  const below = isTemplate(text) ? context.card?.tryTemplate(text) : templateHint();
  return html`${codeInput(context, label, text, (next) => slot.set(orNothing(next)))}${below}`;
}

type YamlEvent = CustomEvent<{ value: unknown; isValid: boolean; errorMsg?: string }>;

/** The value that HA's YAML editor reports. Throws if the text did not parse. */
function reportedValue({ detail }: YamlEvent): unknown {
  if (!detail.isValid) throw new Error(detail.errorMsg ?? t('editor.bad_yaml'));
  return asStored(detail.value);
}

interface Draft {
  /** What the slot held after the last key. If that changes otherwise, the editor starts afresh. */
  held: unknown;
  /** Why the text as typed has not been written. */
  errorText?: string;
  element?: Element & { yaml?: string; updateComplete?: Promise<unknown> };
  mounted(element?: Element): void;
}

const stopPropagation = (event: Event): void => event.stopPropagation();

/** A slot's value in HA's YAML editor. It is written when it parses and `check` does not throw. */
export function yamlEditor(
  { memory, editor, hass, disabled }: FormContext,
  slot: Slot,
  label?: string,
  check?: (value: unknown) => void,
): { input: unknown; text: string; errorText?: string } {
  void requireHaElement('ha-yaml-editor');
  const held = slot.get();
  const box = memory.recall<{ draft?: Draft }>(slot.path, 'yaml', () => ({}));
  const isCurrent = box.draft && deepEqual(box.draft.held, held);
  const draft: Draft = (box.draft = (isCurrent && box.draft) || {
    held,
    async mounted(element) {
      Object.assign(draft, { element, errorText: undefined });
      // HA's YAML editor has its text only after its own first render.
      await draft.element?.updateComplete;
      editor.requestUpdate();
    },
  });
  const changed = (event: YamlEvent): void => {
    stopPropagation(event);
    try {
      const value = draft.element?.yaml?.trim() === '' ? undefined : reportedValue(event);
      check?.(value);
      slot.set(value ?? (slot.field?.nullable ? value : undefined));
      Object.assign(draft, { held: slot.get(), errorText: undefined });
    } catch (error) {
      draft.errorText = errorMessage(error);
    }
    editor.requestUpdate();
  };
  const input = html`
    <ha-yaml-editor
      .hass=${hass}
      .label=${label}
      .defaultValue=${held}
      .readOnly=${disabled}
      @value-changed=${changed}
      @keydown=${stopPropagation}
      ${ref(draft.mounted)}
    ></ha-yaml-editor>
  `;
  return {
    input: keyed(draft, input),
    text: draft.element?.yaml ?? '',
    errorText: draft.errorText,
  };
}

export function yamlInput(context: FormContext, slot: Slot, { label, helper }: Caption): unknown {
  const { input, errorText } = yamlEditor(context, slot, label);
  return html`${input}${hint(helper)}${errorText ? notice('error', errorText) : nothing}`;
}
