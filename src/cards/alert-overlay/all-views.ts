import { deepEqual } from '../../core/objects.js';
import type { Unsubscribe } from '../../core/signal.js';
import type { ChildCard } from '../../hass/child-card.js';
import type { DashboardSettings } from '../../hass/dashboard-settings.js';
import { latestHass } from '../../hass/latest.js';
import { findAllViewsCards, type FoundCard } from './find-cards.js';
import { createVisibilityProbe } from './visibility.js';

interface AllViewsHost {
  /** Puts an element inside HA's app. */
  attach(element: Element): void;
  onChange(): void;
}

/** Follows the dashboard's cards with `all_views`, which need never have been drawn. */
export class AllViewsCards {
  private settings?: DashboardSettings;
  private cards: FoundCard[] = [];
  private readonly probes = new Map<FoundCard, ChildCard>();
  private stopProbing?: Unsubscribe;

  constructor(private readonly host: AllViewsHost) {}

  /** The first card whose `visibility` holds. Until HA has said otherwise, it is taken to hold. */
  first(settings: DashboardSettings): FoundCard | undefined {
    if (settings !== this.settings) {
      this.settings = settings;
      const cards = findAllViewsCards(settings.views, settings.templates);
      if (!deepEqual(cards, this.cards)) this.follow(cards);
    }
    return this.cards.find((card) => !this.probes.get(card)?.hidden);
  }

  private follow(cards: FoundCard[]): void {
    this.stopProbing?.();
    this.stopProbing = undefined;
    this.probes.clear();
    this.cards = cards;
    const conditional = cards.filter(({ visibility }) => visibility.length);
    if (!conditional.length) return;
    if (customElements.get('hui-card')) return this.probe(conditional);
    void customElements.whenDefined('hui-card').then(() => {
      if (this.cards !== cards) return;
      this.probe(conditional);
      this.host.onChange();
    });
  }

  private probe(cards: FoundCard[]): void {
    const holder = Object.assign(document.createElement('div'), { hidden: true });
    // A probe answers as it is attached, which may be in the middle of the host's own update.
    const onChange = (): void => queueMicrotask(() => this.host.onChange());
    for (const card of cards) {
      this.probes.set(card, createVisibilityProbe(card.visibility, latestHass.value, onChange));
    }
    holder.append(...this.probes.values());
    this.host.attach(holder);
    const stop = latestHass.subscribe(() => {
      for (const probe of this.probes.values()) probe.hass = latestHass.value;
      if (!holder.isConnected) this.host.attach(holder);
    });
    this.stopProbing = () => {
      stop();
      holder.remove();
    };
  }
}
