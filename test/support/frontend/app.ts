import type { Dict } from '../../../src/core/objects.js';
import type { HomeAssistant } from '../../../src/hass/types.js';
import { SimulatedHome } from '../home/home.js';
import { handleAction } from './actions.js';
import { fire } from './fire.js';

/** What HA would have done for the user: `detail` is the entity, path, link, text or kind. */
export interface Outcome {
  type: 'more-info' | 'navigate' | 'url' | 'assist' | 'toast' | 'haptic';
  detail: unknown;
}

const detailOf = (event: Event): Dict => (event as CustomEvent<Dict>).detail;

/** Stands in for `<home-assistant>`: it hands out `hass` and hears what cards fire. */
export class SimulatedApp extends HTMLElement {
  readonly home = new SimulatedHome();
  /** Cards go in here. */
  readonly view = document.createElement('div');
  readonly outcomes: Outcome[] = [];
  /** The confirmation that is waiting for an answer. */
  question?: { text: string; answer(yes: boolean): void };
  private readonly receivers = new Set<{ hass?: HomeAssistant }>();

  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).append(this.view);
    this.home.listeners.add((hass) => this.receivers.forEach((each) => (each.hass = hass)));
    this.home.onActionFailed = (message) => this.record('toast', message);
    this.addEventListener('hass-action', (event) => {
      const { config, action } = detailOf(event);
      void handleAction(this, config as Dict, String(action));
    });
    this.addEventListener('hass-more-info', (event) =>
      this.record('more-info', detailOf(event).entityId),
    );
    this.addEventListener('hass-notification', (event) =>
      this.record('toast', detailOf(event).message),
    );
    window.addEventListener('haptic', (event) => this.record('haptic', detailOf(event)));
  }

  get hass(): HomeAssistant {
    return this.home.hass;
  }

  provideHass(receiver: { hass?: HomeAssistant }): void {
    this.receivers.add(receiver);
    receiver.hass = this.hass;
  }

  stopProviding(receiver: { hass?: HomeAssistant }): void {
    this.receivers.delete(receiver);
  }

  record(type: Outcome['type'], detail: unknown): void {
    this.outcomes.push({ type, detail });
    fire(this, 'simulated-outcome', { type, detail });
  }

  /** The details of the outcomes of one type. */
  seen(type: Outcome['type']): unknown[] {
    return this.outcomes.filter((outcome) => outcome.type === type).map(({ detail }) => detail);
  }

  ask(text: string): Promise<boolean> {
    return new Promise((resolve) => {
      const answer = (yes: boolean): void => {
        this.question = undefined;
        resolve(yes);
        fire(this, 'dialog-closed', { dialog: 'dialog-box' });
      };
      this.question = { text, answer };
      fire(this, 'simulated-question');
    });
  }
}
