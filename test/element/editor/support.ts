import { dump, load } from 'js-yaml';
import type { Dict } from '../../../src/core/objects.js';
import type { Editor } from '../../../src/editor/form/editor.js';
import { app, home, settle } from '../../support/index.js';

export interface SelectorElement extends HTMLElement {
  selector: Dict;
  value: unknown;
  label: string;
  placeholder: unknown;
  disabled: boolean;
}

// HA's selectors are tested in HA. Here they only hold what they are given.
if (!customElements.get('ha-selector'))
  customElements.define('ha-selector', class extends HTMLElement {});

/** Stands in for HA's YAML editor, which parses whatever is typed. */
class YamlEditor extends HTMLElement {
  yaml = '';
  defaultValue: unknown;

  connectedCallback(): void {
    if (!this.yaml && this.defaultValue !== undefined) this.yaml = dump(this.defaultValue);
  }

  type(text: string): void {
    this.yaml = text;
    let detail: Dict;
    try {
      detail = { isValid: true, value: text ? load(text) : {} };
    } catch (error) {
      detail = { isValid: false, errorMsg: `Bad YAML: ${(error as Dict).reason}` };
    }
    this.dispatchEvent(new CustomEvent('value-changed', { detail, bubbles: true, composed: true }));
  }
}
if (!customElements.get('ha-yaml-editor')) customElements.define('ha-yaml-editor', YamlEditor);
export type { YamlEditor };

function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

const opened: Editor[] = [];
afterEach(() => opened.splice(0).forEach((editor) => editor.remove()));

/** An editor, treated as HA's dialog treats it: each change is frozen and handed back. */
export class Bench {
  readonly emitted: Dict[] = [];

  private constructor(readonly editor: Editor) {}

  static async open(tag: string, config: Dict, { echo = true } = {}): Promise<Bench> {
    const editor = document.createElement(tag) as Editor;
    const bench = new Bench(editor);
    editor.hass = home.hass;
    editor.addEventListener('config-changed', (event) => {
      const next = deepFreeze((event as CustomEvent<{ config: Dict }>).detail.config);
      bench.emitted.push(next);
      if (echo) queueMicrotask(() => editor.setConfig(next));
    });
    editor.setConfig(deepFreeze(config));
    opened.push(editor);
    (app.shadowRoot ?? app).append(editor);
    await bench.settle();
    return bench;
  }

  get config(): Dict | undefined {
    return this.emitted[this.emitted.length - 1];
  }

  get text(): string {
    return this.editor.renderRoot.textContent!.replace(/\s+/g, ' ');
  }

  async settle(): Promise<void> {
    this.editor.hass = home.hass;
    await this.editor.updateComplete;
    await settle();
  }

  all<T extends Element = HTMLElement>(css: string): T[] {
    return [...this.editor.renderRoot.querySelectorAll<T>(css)];
  }

  one<T extends Element = HTMLElement>(css: string): T {
    const [found] = this.all<T>(css);
    if (!found) throw new Error(`The editor has no ${css}`);
    return found;
  }

  /** Something inside the control for a path. */
  at<T extends Element = HTMLElement>(path: string, css: string): T {
    return this.one<T>(`:is([data-path="${path}"], [data-config-value="${path}"]) ${css}`);
  }

  selector(path: string): SelectorElement {
    return this.at<SelectorElement>(path, 'ha-selector');
  }

  async set(path: string, value: unknown): Promise<void> {
    this.selector(path).dispatchEvent(new CustomEvent('value-changed', { detail: { value } }));
    await this.settle();
  }

  async type(box: Element, text: string): Promise<void> {
    if (box instanceof YamlEditor) box.type(text);
    (box as HTMLInputElement).value = text;
    box.dispatchEvent(new Event('input'));
    await this.settle();
  }

  /** Presses the button with these words or this label; the last, if there are several. */
  async press(name: string, within = ''): Promise<void> {
    const named = this.all(`${within} button`).filter(
      (button) => (button.getAttribute('aria-label') ?? button.textContent!.trim()) === name,
    );
    if (!named.length) throw new Error(`The editor has no button "${name}"`);
    named[named.length - 1]!.click();
    await this.settle();
  }

  async expand(...paths: string[]): Promise<void> {
    for (const path of paths) {
      const toggle = this.at(path, '.toggle');
      if (toggle.getAttribute('aria-expanded') === 'false') toggle.click();
      await this.settle();
    }
  }

  async choose(path: string, form: string): Promise<void> {
    const menu = this.at<HTMLSelectElement>(path, '.menu select');
    menu.value = form;
    if (menu.value !== form) throw new Error(`The menu of ${path} has no "${form}"`);
    menu.dispatchEvent(new Event('change'));
    await this.settle();
  }

  async tool(name: string): Promise<void> {
    if (!this.all('.tool-tabs').length) await this.press('Tools');
    await this.press(name, '.tool-tabs');
  }
}
