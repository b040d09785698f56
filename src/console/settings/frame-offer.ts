// HA adds a view without our frame, and so without the frame's way into the settings.
import { css, html, LitElement } from 'lit';
import { errorMessage } from '../../core/log.js';
import type { Dict } from '../../core/objects.js';
import { dashboardSettings } from '../../hass/dashboard-settings.js';
import { toast } from '../../hass/events.js';
import { openDashboardSettings } from '../../hass/open-settings.js';
import { t } from '../../i18n/index.js';
import { draftOf, viewsOf, withValue } from './draft.js';
import { applyEdit } from './edits.js';
import { DashboardStore, shownPanel, type DashboardPanel } from './store.js';
import { FRAME, typeOf } from './view-types.js';

export const OFFER_TAG = 'lcards-frame-offer';

/** The place of the open view, if it is being edited without a frame on a dashboard that uses LCARdS. */
function unframedView({ hass, lovelace, route, isConnected }: DashboardPanel): number | undefined {
  if (!isConnected || !lovelace?.editMode || !hass?.user?.is_admin) return undefined;
  const views = viewsOf(lovelace.rawConfig);
  if (!lovelace.rawConfig.lcards && !views.some(({ type }) => type === FRAME)) return undefined;
  const name = route?.path.split('/')[1] ?? '';
  const index = name
    ? views.findIndex(({ path }, at) => [encodeURI(String(path)), path, String(at)].includes(name))
    : 0;
  const view = views[index];
  return view && !view.strategy && view.type !== FRAME ? index : undefined;
}

/** Two buttons at the foot of the screen: one frames the open view, one opens the settings. */
export class FrameOffer extends LitElement {
  static override properties = { view: { attribute: false } };
  static override styles = css`
    :host {
      position: fixed;
      bottom: 88px;
      left: 50%;
      z-index: 4;
      display: flex;
      gap: 4px;
      padding: 4px;
      border-radius: 26px;
      background: #000;
      transform: translateX(-50%);
    }
    button {
      min-height: 44px;
      padding: 0 20px;
      border: 0;
      border-radius: 22px;
      background: var(--lcards-frame-2);
      color: #000;
      font: 500 18px var(--lcards-font);
      text-transform: uppercase;
      white-space: nowrap;
      cursor: pointer;
    }
    .main {
      background: var(--lcards-frame-active);
    }
    button:focus-visible {
      outline: 2px solid #fff;
    }
  `;

  panel!: DashboardPanel;
  index = 0;
  view: Dict = {};

  private async frameView(): Promise<void> {
    const { panel, index } = this;
    if (!panel.hass || !panel.lovelace) return;
    const store = new DashboardStore(panel.hass);
    const opened = panel.lovelace.rawConfig;
    const draft = withValue(draftOf(opened), ['views', index, 'type'], FRAME);
    try {
      const {
        config,
        skippedViews: [title],
      } = applyEdit(await store.read(), { opened, draft }, 'edit');
      if (title === undefined) await store.save(config);
      else toast(panel, t('settings.view_changed', { title }));
    } catch (error) {
      toast(panel, t('settings.not_framed', { reason: errorMessage(error) }));
    }
  }

  protected override render(): unknown {
    // Any other type of view has an arrangement that the frame would undo.
    const suitsFrame = ['sections', 'masonry'].includes(typeOf(this.view));
    const openSettings = (): void => openDashboardSettings({ viewIndex: this.index });
    return html`${suitsFrame ? html`<button class="main" @click=${this.frameView}>${t('settings.frame_view')}</button>` : ''}
      <button @click=${openSettings}>${t('settings.short_title')}</button>`;
  }
}

/** Shows the offer whenever it applies. HA sends no event for edit mode, so its panel's updates are followed. */
export function offerFrames(): void {
  const followed = new WeakSet<DashboardPanel>();
  const follow = (): void => {
    const panel = shownPanel();
    if (!panel || followed.has(panel)) return;
    followed.add(panel);
    let offer: FrameOffer | undefined;
    const update = (): void => {
      const index = unframedView(panel);
      if (index === undefined) return offer?.remove();
      offer ??= document.createElement(OFFER_TAG) as FrameOffer;
      Object.assign(offer, { panel, index, view: viewsOf(panel.lovelace?.rawConfig ?? {})[index] });
      if (!offer.isConnected) document.body.append(offer);
    };
    panel.addController?.({ hostConnected: update, hostUpdated: update, hostDisconnected: update });
  };
  dashboardSettings.subscribe(follow);
  // A panel that HA made after the settings were read is found at the click that starts the editing.
  addEventListener('click', follow, true);
}
