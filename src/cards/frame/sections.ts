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
  status: 'loading' | 'ready' | 'missing' = 'loading';
  private isOverdue = false;
  private view?: SectionsView;
  private loader?: HTMLElement;
  private config?: Dict;

  constructor(private readonly host: ViewHost) {}

  setHass(hass: HomeAssistant): void {
    if (this.view) this.view.hass = hass;
  }

  /** HA's sections view, brought up to date, or until HA has loaded it what makes HA do so. */
  element(config: Dict, badges: ViewPart[]): HTMLElement | undefined {
    const isLoaded = !!customElements.get(TAG);
    const canLoad = !!customElements.get('hui-view');
    this.status = isLoaded ? 'ready' : canLoad && !this.isOverdue ? 'loading' : 'missing';
    if (!isLoaded) return canLoad ? (this.loader ??= this.load()) : undefined;
    const view = (this.view ??= document.createElement(TAG) as SectionsView);
    if (config !== this.config) view.setConfig(config);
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
      this.isOverdue = true;
      host.requestUpdate();
    };
    const timer = setTimeout(giveUp, PATIENCE_MS);
    void customElements.whenDefined(TAG).then(() => {
      clearTimeout(timer);
      host.requestUpdate();
    });
    return loader;
  }
}
