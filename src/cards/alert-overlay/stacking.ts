import type { Unsubscribe } from '../../core/signal.js';
import { afterPaint } from '../../effects/frame-loop.js';

/**
 * `modal` is above everything and makes the rest inert. That restyles the whole page, so the first
 * frame is only `arriving`. `floating` is above everything and leaves the page in use. `lowered`
 * is under HA's dialogs, for as long as one that the alert opened is up.
 */
type Level = 'arriving' | 'modal' | 'floating' | 'lowered';

type Dialog = HTMLDialogElement & Partial<Pick<HTMLElement, 'showPopover' | 'hidePopover'>>;

function focusedElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Keeps the alert's dialog at the right height among HA's own, and gives focus back afterwards. */
export class Stacking {
  private dialog?: Dialog;
  private level?: Level;
  private key?: string;
  private readonly painted = new WeakSet<Dialog>();
  private returnFocusTo?: Element | null;
  /** HA's dialogs that are open, and whether each is one that the alert has made way for. */
  private readonly others = new Map<string, boolean>();

  constructor(
    private readonly host: {
      /** The person is using the alert, so a dialog that opens now is its doing. */
      isInUse(): boolean;
      onChange(): void;
    },
  ) {}

  get isLowered(): boolean {
    return [...this.others.values()].includes(true);
  }

  get hasOtherDialogs(): boolean {
    return this.others.size > 0;
  }

  listen(): Unsubscribe {
    const listener = (event: Event): void => {
      const { dialogTag, dialog, entityId } =
        (event as CustomEvent<Record<string, string | undefined>>).detail ?? {};
      const tag = dialogTag ?? dialog ?? 'ha-more-info-dialog';
      const isOpening =
        event.type === 'show-dialog' || (event.type === 'hass-more-info' && entityId);
      if (isOpening) this.others.set(tag, this.isLowered || this.host.isInUse());
      else this.others.delete(tag);
      if (!this.dialog) return;
      // One that opens by itself must not bury the alert, and it may take a moment to load.
      if (isOpening && !this.isLowered) this.riseSoon();
      this.host.onChange();
    };
    const types = ['show-dialog', 'hass-more-info', 'dialog-closed'];
    types.forEach((type) => addEventListener(type, listener, true));
    return () => {
      types.forEach((type) => removeEventListener(type, listener, true));
      this.others.clear();
      this.place(undefined);
    };
  }

  /** `key` tells one alert from the next. A new one comes to the front. */
  place(dialog: Dialog | undefined, key?: string, isBlocking = true): void {
    const isNew = key !== this.key;
    if (isNew) for (const tag of this.others.keys()) this.others.set(tag, false);
    this.key = key;
    const level = dialog && this.levelFor(dialog, isBlocking);
    if (dialog === this.dialog && level === this.level && !isNew && (dialog?.open ?? true)) return;

    // A corner alert leaves focus where it is, though the browser moves it to any dialog it shows.
    if (this.level !== 'modal' && this.level !== 'lowered') this.returnFocusTo = focusedElement();
    this.close();
    [this.dialog, this.level] = [dialog, level];
    if (dialog) this.open(dialog);
    if (level && level !== 'floating') return;
    (this.returnFocusTo as HTMLElement | null)?.focus?.({ preventScroll: true });
    this.returnFocusTo = undefined;
  }

  private levelFor(dialog: Dialog, isBlocking: boolean): Level {
    if (this.isLowered) return 'lowered';
    if (!isBlocking) return 'floating';
    return this.painted.has(dialog) ? 'modal' : 'arriving';
  }

  private open(dialog: Dialog): void {
    const { level } = this;
    dialog.classList.toggle('lowered', level === 'lowered');
    if (level === 'modal') {
      dialog.showModal();
      // Not on a button, where a stray key would answer the alert.
      return (dialog.querySelector('input') ?? dialog).focus();
    }
    if (level === 'floating' && dialog.showPopover) {
      dialog.setAttribute('popover', 'manual');
      dialog.showPopover();
      dialog.querySelector<HTMLElement>(':focus')?.blur();
    }
    dialog.open = true;
    if (level !== 'arriving') return;
    afterPaint(() => {
      this.painted.add(dialog);
      this.host.onChange();
    });
  }

  private close(): void {
    const { dialog } = this;
    // Taking the attribute away also takes a popover out of the top layer.
    dialog?.removeAttribute('popover');
    if (this.level === 'modal') dialog?.close();
    else dialog?.removeAttribute('open');
  }

  private riseSoon(): void {
    for (const delay of [300, 2000]) {
      setTimeout(() => {
        if (this.dialog && this.level === 'modal' && this.hasOtherDialogs) {
          this.dialog.close();
          this.place(this.dialog, this.key);
        }
      }, delay);
    }
  }
}
