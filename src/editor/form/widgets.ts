import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { clamp, type Dict, type Path } from '../../core/objects.js';
import type { Caption, FormContext } from './context.js';
import { requireHaElement } from './ha-elements.js';
import type { FormSectionOf } from './parts.js';

export const icon = (name: string): TemplateResult =>
  html`<ha-icon aria-hidden="true" .icon=${name}></ha-icon>`;

export const iconButton = (
  name: string,
  label: string,
  onClick: (event: Event) => void,
  disabled = false,
): TemplateResult => html`
  <button class="icon" title=${label} aria-label=${label} ?disabled=${disabled} @click=${onClick}>
    ${icon(name)}
  </button>
`;

export const button = (
  name: string,
  label: string,
  onClick: (event: Event) => void,
  disabled = false,
): TemplateResult => html`
  <button class="pill" ?disabled=${disabled} @click=${onClick}>${icon(name)}${label}</button>
`;

/** `kind` is info, success, warning or error. */
export const notice = (kind: string, content: unknown): TemplateResult => html`
  <div class="notice ${kind}" role=${kind === 'error' ? 'alert' : 'status'}>${content}</div>
`;

export const hint = (text: unknown): unknown =>
  text ? html`<p class="hint">${text}</p>` : nothing;

export const inputValue = (event: Event): string => (event.target as HTMLInputElement).value;

/** HA's inputs start afresh whenever they are given another object, and some write into it. */
function stableCopy(value: unknown): unknown {
  const text = JSON.stringify(value) as string | undefined;
  return guard([text], () => text && (JSON.parse(text) as unknown));
}

/** One of HA's own inputs. */
export function selectorInput(
  { hass, disabled }: FormContext,
  selector: Dict,
  { label, helper, required = false }: Caption,
  value: unknown,
  onChange: (value: unknown) => void,
  placeholder?: unknown,
): TemplateResult {
  void requireHaElement('ha-selector');
  const changed = (event: CustomEvent<{ value?: unknown }>): void => {
    event.stopPropagation();
    onChange(event.detail.value);
  };
  return html`
    <ha-selector
      .hass=${hass}
      .selector=${stableCopy(selector)}
      .value=${stableCopy(value)}
      .label=${label}
      .helper=${helper}
      .placeholder=${placeholder}
      .required=${required}
      .disabled=${disabled}
      @value-changed=${changed}
    ></ha-selector>
  `;
}

/** A box for a template, which grows with its text. */
export const codeInput = (
  { disabled }: Pick<FormContext, 'disabled'>,
  label: string,
  text: string,
  onInput: (text: string) => void,
): TemplateResult => html`
  <label class="box">
    <span>${label}</span>
    <textarea
      dir="ltr"
      spellcheck="false"
      autocapitalize="off"
      rows=${clamp(text.split('\n').length, 2, 16)}
      ?disabled=${disabled}
      .value=${live(text)}
      @input=${(event: Event) => onInput(inputValue(event))}
    ></textarea>
  </label>
`;

/** A search box whose words are kept under `name`. Returns it and a test for what it matches. */
export function searchInput(
  { memory }: FormContext,
  name: string,
  label: string,
): [TemplateResult, (text: string) => boolean] {
  const query = memory.recall([], name, () => '');
  return [
    html`
      <label class="box">
        <span>${label}</span>
        <input
          type="search"
          .value=${query}
          @input=${(event: Event) => memory.keep([], name, inputValue(event))}
        />
      </label>
    `,
    matcher(query),
  ];
}

export function matcher(query: string): (text: string) => boolean {
  const words = query.toLowerCase().split(/\s+/);
  return (text) => words.every((word) => text.toLowerCase().includes(word));
}

export interface SectionOptions extends Omit<FormSectionOf<never>, 'type' | 'rows'> {
  /** Buttons at the end of the header. */
  tools?: unknown;
}

/** A group that opens and closes. What is inside is drawn only while it is open. */
export function section(
  { memory }: FormContext,
  place: Path,
  look: SectionOptions,
  content: () => unknown,
): TemplateResult {
  const isOpen = look.noCollapse || memory.recall(place, 'open', () => look.expanded ?? false);
  const title = html`
    ${look.icon ? icon(look.icon) : nothing}
    <span class="title">
      ${look.label}${look.secondary ? html`<small>${look.secondary}</small>` : nothing}
    </span>
  `;
  const header = look.noCollapse
    ? html`<div class="toggle">${title}</div>`
    : html`
        <button
          class="toggle ${look.leftChevron ? 'left-chevron' : ''}"
          aria-expanded=${isOpen}
          @click=${() => memory.keep(place, 'open', !isOpen)}
        >
          ${title}
          <i class="chevron"></i>
        </button>
      `;
  return html`
    <div class="section ${look.outlined === false ? '' : 'outlined'}">
      <div class="header">
        <div role="heading" aria-level=${clamp(Number(look.headerLevel) || 4, 1, 6)}>${header}</div>
        ${look.tools}
      </div>
      ${isOpen ? html`<div class="stack">${content()}</div>` : nothing}
    </div>
  `;
}
