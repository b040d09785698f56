import { MARK_HEIGHT, SCREEN_INSET } from './mark.styles.js';

/** HA keeps its views and buttons clear of this much of the screen, as for a phone's home bar. */
const ROOM_PROPERTY = '--safe-area-inset-bottom';
/** What newer releases give a view by themselves. HA 2025.4 does not read the property. */
const VIEW_PADDING = `calc(var(${ROOM_PROPERTY}) + var(--view-container-padding-bottom, 0px))`;
const WAY_TO_VIEW = ['home-assistant-main', 'ha-panel-lovelace', 'hui-root', 'hui-view-container'];

const findViewContainer = (): HTMLElement | null | undefined =>
  WAY_TO_VIEW.reduce<HTMLElement | null | undefined>(
    (outer, tag) => outer?.shadowRoot?.querySelector<HTMLElement>(tag),
    document.querySelector<HTMLElement>('home-assistant'),
  );

/** Keeps the foot of the screen free for the mark. */
export class MarkRoom {
  private isKept = false;
  private container?: HTMLElement | null;

  keep(): void {
    const { style } = document.documentElement;
    if (!this.isKept) style.setProperty(ROOM_PROPERTY, `calc(${SCREEN_INSET} + ${MARK_HEIGHT}px)`);
    this.isKept = true;
    if (this.container?.isConnected) return;
    this.container = findViewContainer();
    this.container?.style.setProperty('padding-bottom', VIEW_PADDING);
  }

  release(): void {
    if (!this.isKept) return;
    this.isKept = false;
    document.documentElement.style.removeProperty(ROOM_PROPERTY);
    this.container?.style.removeProperty('padding-bottom');
    this.container = undefined;
  }
}
