import { html, LitElement, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { checkLimits } from '../../config/limits.js';
import { errorMessage, logIfBug } from '../../core/log.js';
import { memoize } from '../../core/memo.js';
import { deepEqual, isDict, type Dict } from '../../core/objects.js';
import { fireEvent } from '../../hass/events.js';
import type { HomeAssistant } from '../../hass/types.js';
import { setLocale, t } from '../../i18n/index.js';
import { parseYaml } from '../yaml.js';
import type { FormContext } from './context.js';
import { drawItems } from './draw-form.js';
import { Memory } from './memory.js';
import { readForm } from './read-form.js';
import { formStyles } from './styles.js';
import type { FormOf } from './parts.js';
import { notice } from './widgets.js';

const MAX_AWAITING_ECHO = 100;
/** Matches the memory keys that say which sections are open. A new config clears all others. */
export const OPEN_SECTIONS = /\/open$/;

/** The form builder. Extend it, and return `this.generateForm(form)` from `render()`. */
export class Editor extends LitElement {
  static override styles: CSSResultGroup = formStyles;
  static override properties: PropertyDeclarations = {
    hass: { attribute: false },
    lovelace: { attribute: false },
    _config: { state: true },
  };

  hass?: HomeAssistant;
  /** The dashboard's config. HA sets it only where the property already exists. */
  lovelace?: Dict = undefined;
  /** The config as written. Never change it in place. */
  _config?: Dict;
  /** The card's name, such as `mycard` for `lcards-mycard`. By default, the config's `type`. */
  cardType?: string;

  /** @internal */
  protected readonly formMemory = new Memory(() => this.requestUpdate());
  private awaitingEcho: Dict[] = [];
  private formsDrawn = 0;
  private readonly parseFormText = memoize(
    (text: string) => parseYaml(text, this.hass?.config?.version ?? ''),
    50,
  );

  get _hass(): HomeAssistant | undefined {
    return this.hass;
  }

  /** Throws for a config that no form can show, which makes HA fall back to its code editor. */
  setConfig(config: Dict): void {
    if (!isDict(config)) throw new Error(t('editor.not_a_map'));
    checkLimits(config);
    // HA echoes each change through `setConfig`. A late echo must not undo newer typing.
    const echo = this.awaitingEcho.findIndex((sent) => deepEqual(sent, config));
    this.awaitingEcho = echo < 0 ? [] : this.awaitingEcho.slice(echo + 1);
    if (echo >= 0 || deepEqual(config, this._config)) return;
    this._config = config;
    this.formMemory.forget([], OPEN_SECTIONS);
  }

  /** Draws a form given as an object or as YAML text. */
  generateForm(form: FormOf<Editor>): unknown {
    if (!this.hass || !this._config) return nothing;
    try {
      const type = String(this._config.type);
      const names = [type.replace(/^custom:/, ''), type, this.cardType ?? ''];
      const parsed = typeof form === 'string' ? this.parseFormText(form) : form;
      const { rows, css } = readForm(parsed, names);
      const items = drawItems(this.formContext(this.hass), rows, [
        this.formName(),
        this.formsDrawn++,
      ]);
      const style = css ? html`<style>${css}</style>` : nothing;
      return html`
        ${style}
        <div class="stack">${items}</div>
      `;
    } catch (error) {
      logIfBug(this.localName, error);
      return notice('error', errorMessage(error));
    }
  }

  protected override update(changed: Map<PropertyKey, unknown>): void {
    this.formsDrawn = 0;
    if (this.hass) setLocale(this.hass);
    super.update(changed);
  }

  /** Makes `config` the card's config and tells HA, unless nothing is different. */
  protected _setConfigValue(config: Dict): void {
    // Compared as text, since moving a named item changes only the order of keys.
    if (JSON.stringify(config) === JSON.stringify(this._config)) return;
    this._config = config;
    this.awaitingEcho = [...this.awaitingEcho.slice(-MAX_AWAITING_ECHO), config];
    fireEvent(this, 'config-changed', { config });
  }

  /** @internal Keeps the open sections of one form apart from another's. */
  protected formName(): string {
    return '#form';
  }

  /** @internal */
  protected formContext(hass: HomeAssistant): FormContext {
    return {
      editor: this,
      hass,
      lovelace: this.lovelace,
      memory: this.formMemory,
      disabled: false,
      untilClosed: (stop) => this.addController({ hostDisconnected: stop }),
      root: {
        path: [],
        field: undefined,
        get: () => this._config,
        set: (config) => this._setConfigValue(isDict(config) ? config : {}),
      },
    };
  }
}
