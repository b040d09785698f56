import type { Alert } from '../../alerts/alert.js';
import { resetModeAlert } from '../../alerts/mode.js';
import { dismiss } from '../../alerts/silences.js';
import { answer, snoozeSeconds } from '../../alerts/sources/answers.js';
import type { ButtonConfig } from '../../alerts/sources/fields.js';
import type { ActionConfig } from '../../config/action-fields.js';
import { errorMessage } from '../../core/log.js';
import type { Dict } from '../../core/objects.js';
import type { ActionResult } from '../../hass/actions.js';
import type { HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import type { ActionOptions } from '../../base/card.js';
import { asksForReply, pressButton, type ShownButton } from './buttons.js';
import type { OverlayConfig } from './schema.js';

export interface ShowingHost extends HTMLElement {
  readonly hass: HomeAssistant;
  readonly config: OverlayConfig;
  readonly rehearsal?: { close(): void };
  runAction(action: ActionConfig, options: ActionOptions): Promise<ActionResult>;
  requestUpdate(): void;
}

export const keyOf = ({ id, occurrence }: Alert): string => `${id} ${occurrence}`;

/** One occurrence of one alert while it is on screen, and the ways to answer it. */
export class Showing {
  readonly key: string;
  /** What came of the last answer. */
  outcome?: { text: string; isFailure: boolean };
  /** The button whose reply is being written. */
  replyingTo?: ButtonConfig;
  /** The variables that the alert's templates see. */
  locals: Dict = {};

  private wasRefused = false;

  constructor(
    public alert: Alert,
    private readonly host: ShowingHost,
  ) {
    this.key = keyOf(alert);
  }

  /** False for a source that has been acknowledged already, or that does not offer it. */
  get mayAcknowledge(): boolean {
    const { source } = this.alert;
    return !source || (source.config.acknowledge && source.quietUntil !== Infinity);
  }

  /** Whether a tap beside the alert calls it off. After a refusal it must still be able to go. */
  get resets(): boolean {
    // Looking at a snoozed alert and putting it away again is no answer to it.
    const mayReset = this.mayAcknowledge && !this.alert.source?.quietUntil;
    return this.host.config.dismiss_mode.endsWith('reset') && mayReset && !this.wasRefused;
  }

  dismiss(): void {
    if (this.host.rehearsal) this.host.rehearsal.close();
    else dismiss(this.alert, this.host.hass.panelUrl);
  }

  /** For a tap beside the alert, and for Escape. */
  close(): void {
    if (this.resets) this.acknowledge();
    else this.dismiss();
  }

  /** A countdown never acknowledges a source: that would stop the phones with nobody here. */
  timeOut(): void {
    if (this.alert.source) this.dismiss();
    else if (!this.wasRefused) this.close();
  }

  acknowledge(): void {
    const { alert, host } = this;
    if (host.rehearsal) return this.dismiss();
    void this.attempt(alert.source ? t('alerts.acknowledge') : t('alerts.reset'), () =>
      alert.source ? answer(host.hass, alert) : resetModeAlert(alert.id),
    ).then((isDone) => (this.wasRefused = !isDone));
  }

  snooze(): void {
    const { alert, host } = this;
    const seconds = alert.source ? snoozeSeconds(alert.source) : 0;
    void this.attempt(t('alerts.snooze'), () =>
      answer(host.hass, alert, Date.now() + seconds * 1000),
    );
  }

  press(button: ShownButton, reply?: string): void {
    const [written, shown] = button;
    if (asksForReply(shown) && reply === undefined) return this.setReplying(written);
    const label = shown.title;
    const { host, alert } = this;
    const options = {
      entity: alert.source?.entity.entity_id,
      locals: { ...this.locals, reply_text: reply },
    };
    void this.attempt(label, async () => {
      const context = { from: host, hass: host.hass, entity: options.entity };
      const result = await pressButton(button, reply, context, (action) =>
        host.runAction(action, options),
      );
      // A failed action has usually reported its reason already, as a toast.
      if (result === 'failed') throw new Error(this.outcome?.text ?? t('alerts.refused'));
      if (result !== 'done') return;
      this.replyingTo = undefined;
      if (!shown.uri) this.report(t('alerts.button_done', { button: label }), false);
    });
  }

  setReplying(button: ButtonConfig | undefined): void {
    this.replyingTo = button;
    this.host.requestUpdate();
  }

  report(text: string | undefined, isFailure = true): void {
    this.outcome = text ? { text, isFailure } : undefined;
    this.host.requestUpdate();
  }

  private async attempt(label: string, work: () => Promise<void>): Promise<boolean> {
    this.report(undefined);
    try {
      await work();
      return true;
    } catch (error) {
      const reason = this.host.hass.connection.connected
        ? errorMessage(error)
        : t('alerts.no_connection');
      this.report(t('alerts.button_failed', { button: label, reason }));
      return false;
    }
  }
}
