import type { LitElement } from 'lit';
import { checkLimits } from '../../config/limits.js';
import type { HomeAssistant } from '../../hass/types.js';
import { t } from '../strings.js';
import { requireHaElement } from './ha-elements.js';

export type YamlEvent = CustomEvent<{ value: unknown; isValid: boolean; errorMsg?: string }>;

/** The value that HA's YAML editor reports, as JSON would store it. Throws if there is none. */
export function valueOf({ detail }: YamlEvent): unknown {
  if (!detail.isValid) throw new Error(detail.errorMsg ?? t('bad_yaml'));
  checkLimits(detail.value);
  return JSON.parse(JSON.stringify(detail.value ?? null));
}

/** Has a hidden YAML editor of HA's read the text, which spares the bundle a parser. */
export async function parseYaml(
  text: string,
  within: ParentNode,
  hass: HomeAssistant,
): Promise<unknown> {
  await requireHaElement('ha-yaml-editor');
  const editor = Object.assign(document.createElement('ha-yaml-editor') as LitElement, { hass });
  let answer: Event | undefined;
  editor.addEventListener('value-changed', (event) => (answer = event).stopPropagation());
  editor.style.display = 'none';
  within.prepend(editor);
  await editor.updateComplete;
  const typed = new CustomEvent('value-changed', { detail: { value: text } });
  editor.shadowRoot?.querySelector('ha-code-editor')?.dispatchEvent(typed);
  editor.remove();
  if (!answer) throw new Error(t('no_yaml'));
  return valueOf(answer as YamlEvent);
}
