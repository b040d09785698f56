import { html, nothing } from 'lit';
import { isTemplate } from '../../config/template-syntax.js';
import { deepEqual } from '../../core/objects.js';
import type { Caption, FormContext } from '../form/context.js';
import { orNothing, type Slot } from '../form/slot.js';
import { codeInput, hint, notice } from '../form/widgets.js';
import { t } from '../strings.js';
import { parseYaml, toYaml, type ParsedYaml } from '../yaml.js';

export function templateInput(context: FormContext, slot: Slot, { label }: Caption): unknown {
  const value = slot.get();
  const text = value == null || typeof value === 'object' ? '' : String(value);
  const below = isTemplate(text) ? context.card?.tryTemplate(text) : hint(t('template_help'));
  return html`${codeInput(context, label, text, (next) => slot.set(orNothing(next)))}${below}`;
}

interface Draft {
  text: string;
  parsed: ParsedYaml;
  /** What the slot held once this text had been dealt with. */
  held: unknown;
}

/**
 * A slot's value as YAML that can be typed in. The text is kept as typed for as long as nothing
 * else changes the value, and is written only when it parses and `accepts` it.
 */
export function yamlDraft(
  { memory }: FormContext,
  slot: Slot,
  accepts: (value: unknown) => boolean = () => true,
): Draft & { type(text: string): void } {
  const box = memory.recall<{ draft?: Draft }>(slot.path, 'yaml', () => ({}));
  const held = slot.get();
  if (!box.draft || !deepEqual(box.draft.held, held)) {
    const text = toYaml(held);
    box.draft = { text, parsed: parseYaml(text), held };
  }
  return {
    ...box.draft,
    type(text) {
      const parsed = parseYaml(text);
      const value = text.trim() && parsed.value !== null ? parsed.value : undefined;
      const isNull = slot.field?.nullable && /^(null|~)$/.test(text.trim());
      if (!parsed.error && accepts(value)) slot.set(isNull ? null : value);
      memory.keep(slot.path, 'yaml', { draft: { text, parsed, held: slot.get() } });
    },
  };
}

export function yamlInput(context: FormContext, slot: Slot, { label, helper }: Caption): unknown {
  const { text, parsed, type } = yamlDraft(context, slot);
  const { error } = parsed;
  return html`
    ${codeInput(context, `${label} (YAML)`, text, type)}${hint(helper)}${error ? notice('error', `${t('line', error.line)}: ${error.message}`) : nothing}
  `;
}
