import type { ReactiveControllerHost } from 'lit';
import type { Dict, Path } from '../../core/objects.js';
import type { HomeAssistant } from '../../hass/types.js';
import type { Lovelace, ViewPart } from './lovelace.js';

const TAG = 'hui-sections-view';
/** After this long without HA's sections view, the frame shows the cards by itself. */
const PATIENCE_MS = 3000;

interface SectionsView extends HTMLElement {
  hass?: HomeAssistant;
  setConfig(config: Dict): void;
}

/** What HA gives a view, and its sections view needs in turn. */
export interface ViewHost extends ReactiveControllerHost, HTMLElement {
  hass: HomeAssistant;
  lovelace?: Lovelace;
  index: number;
  path?: Path;
  narrow: boolean;
  isStrategy: boolean;
  cards: HTMLElement[];
  sections: ViewPart[];
}

/** Keeps HA's own sections view inside the frame, so that all of HA's editing works there. */
export class Sections {
  /** True while HA's sections view is overdue. */
  isMissing = false;
  private view?: SectionsView;
  private loader?: HTMLElement;
  private config?: Dict;
  private columns = 0;

  constructor(private readonly host: ViewHost) {}

  setHass(hass: HomeAssistant): void {
    if (this.view) this.view.hass = hass;
  }

  /** The element to show, brought up to date. It has at most `columns` columns. */
  element(config: Dict, columns: number, badges: ViewPart[]): HTMLElement {
    if (!customElements.get(TAG)) return (this.loader ??= this.load());
    this.isMissing = false;
    // Older releases read `max_columns` only when their width changes.
    if (columns !== this.columns) this.view = this.config = undefined;
    this.columns = columns;
    const view = (this.view ??= document.createElement(TAG) as SectionsView);
    if (config !== this.config) view.setConfig({ ...config, max_columns: columns });
    this.config = config;
    const { hass, lovelace, index, path, narrow, isStrategy, cards, sections } = this.host;
    const given = { hass, lovelace, index, path, narrow, isStrategy, cards, sections };
    return Object.assign(view, given, { badges });
  }

  /** HA loads its sections view only for a view of that type, so an empty one is shown unseen. */
  private load(): HTMLElement {
    const { host } = this;
    const config = { views: [{ type: 'sections', sections: [] }] };
    const loader = Object.assign(document.createElement('hui-view'), {
      hass: host.hass,
      lovelace: { ...host.lovelace, config, editMode: false },
      index: 0,
    });
    loader.style.display = 'none';
    const giveUp = (): void => {
      this.isMissing = true;
      host.requestUpdate();
    };
    const timer = setTimeout(giveUp, customElements.get('hui-view') ? PATIENCE_MS : 0);
    void customElements.whenDefined(TAG).then(() => {
      clearTimeout(timer);
      host.requestUpdate();
    });
    return loader;
  }
}
