import { secondClock } from '../../core/clock.js';
import { warnOnce } from '../../core/log.js';
import { lazy } from '../../core/memo.js';
import { deepEqual, isDict, type Dict } from '../../core/objects.js';
import { Signal, type Source, type Unsubscribe } from '../../core/signal.js';
import { dashboardSettings } from '../../hass/dashboard-settings.js';
import { isDashboardEdited } from '../../hass/edit-mode.js';
import { appElement, latestHass } from '../../hass/latest.js';
import { needsLibrary } from '../../base/prepare.js';
import { AllViewsCards } from './all-views.js';
import type { LCARdSAlertLayer } from './layer.js';
import { salvage } from './salvage.js';
import { overlayDefinition } from './definition.js';

/** An overlay card that is on the view, or one with `all_views` in the stored config. */
export interface Claimant {
  rawConfig?: Dict;
  preview?: boolean;
  /** Only a card from the stored config has this. */
  visibility?: unknown[];
}

/** Whose config the page's one overlay follows. */
export const activeOverlay = new Signal<Claimant | 'dashboard' | undefined>(undefined);

/** Between two views that both have the card, the alert should not blink. */
const LINGER_MS = 300;

const claimants = new Set<Claimant>();
const allViewsCards = lazy(() => new AllViewsCards({ attach, onChange: syncOverlay }));
let layer: LCARdSAlertLayer | undefined;
let basis: unknown;
let lingering: ReturnType<typeof setTimeout> | undefined;

/** Inside the app, where the actions and contexts of the content card are heard. */
function attach(element: Element): void {
  const app = appElement();
  (app?.shadowRoot ?? app ?? document.body).append(element);
}

/** Makes a layer that follows `hass` until the returned function is called. */
export function mountLayer(): [LCARdSAlertLayer, Unsubscribe] {
  const element = document.createElement('lcards-alert-layer') as LCARdSAlertLayer;
  // Through 2026.2 an open dialog of HA's makes all its siblings inert, even one that covers it.
  Object.defineProperty(element, 'inert', { get: () => false, set: () => undefined });
  const follow = (): void => {
    if (latestHass.value) element.hass = latestHass.value;
    if (!element.isConnected) attach(element);
  };
  const stop = latestHass.subscribe(follow);
  follow();
  return [
    element,
    () => {
      stop();
      element.remove();
    },
  ];
}

/** Gives a layer as much of a config as can work, and returns what cannot. */
export function configureLayer(target: LCARdSAlertLayer, written: Dict): string | undefined {
  const { config, problem } = salvage(written, dashboardSettings.value.templates);
  target.problem = problem;
  target.setConfig({ ...config, type: `custom:${overlayDefinition.tag}` });
  return problem;
}

function dashboardOverlay(): Dict | undefined {
  const { alert_overlay: written } = dashboardSettings.value.settings;
  if (written === undefined || written === false) return undefined;
  // `alert_overlay:` with no options asks for the defaults.
  return isDict(written) ? written : {};
}

function waitsForTemplates(written: Dict): boolean {
  try {
    return dashboardSettings.value.status === 'loading' && needsLibrary(overlayDefinition, written);
  } catch {
    return false;
  }
}

const isEditing: Source<boolean> = {
  get value() {
    const active = activeOverlay.value;
    if (active !== 'dashboard' && !active?.visibility) return !!active?.preview;
    if ([...claimants].some(({ preview }) => preview)) return true;
    return isDashboardEdited();
  },
  subscribe: (listener) => secondClock.subscribe(listener),
};

let unmount: Unsubscribe | undefined;

function removeLayer(): void {
  unmount?.();
  layer = unmount = basis = undefined;
}

/** What covers the whole dashboard comes first, so that its sources hold on every view. */
function syncOverlay(): void {
  const [onView] = claimants;
  const card = allViewsCards().first(dashboardSettings.value) ?? onView;
  const shared = dashboardOverlay();
  const written = shared ?? card?.rawConfig;
  activeOverlay.set(shared ? 'dashboard' : card);
  clearTimeout(lingering);
  if (!written || waitsForTemplates(written)) {
    if (layer) lingering = setTimeout(removeLayer, LINGER_MS);
    return;
  }
  if (!layer) [layer, unmount] = mountLayer();
  layer.isEditing = isEditing;
  layer.requestUpdate();
  const next = [written, dashboardSettings.value.templates];
  if (deepEqual(next, basis)) return;
  basis = next;
  const problem = configureLayer(layer, written);
  if (problem && shared) warnOnce(`lcards.alert_overlay: ${problem}`);
}

/** The first card to claim the overlay has it, until it lets go. */
export function claimOverlay(card: Claimant, isWanted: boolean): void {
  if (isWanted) claimants.add(card);
  else if (!claimants.delete(card)) return;
  syncOverlay();
}

export function followDashboard(): void {
  dashboardSettings.subscribe(syncOverlay);

  syncOverlay();
}
