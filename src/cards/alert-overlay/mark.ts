import { html, nothing } from 'lit';
import type { Alert } from '../../alerts/alert.js';
import { ACCENTS } from '../../alerts/conditions.js';
import { resetModeAlert } from '../../alerts/mode.js';
import { recall } from '../../alerts/silences.js';
import { nameWithRoom } from '../../alerts/sources/message.js';
import { errorMessage } from '../../core/log.js';
import type { Reads } from '../../hass/reads.js';
import { haIcon } from '../../hass/shared-icon.js';
import { t } from '../../i18n/index.js';
import type { Fault } from './faults.js';
import { MarkRoom } from './room.js';
import { keyOf } from './showing.js';
import { titleOf } from './wording.js';

const caption = (icon: string, label: string, count: number): unknown =>
  html`${haIcon(icon)}<span class="label">${label}</span>${count > 1 ? html`<span>+${count - 1}</span>` : nothing}`;

/** The small mark that stays on screen while an alert is silenced, or an alarm cannot work. */
export class Mark {
  /** The text of the fault that was tapped. All faults are spelt out while that one lasts. */
  private opened?: string;
  private refusal?: { key: string; text: string };
  /** HA does not say beforehand what a user may do, so the offer stands until it is refused. */
  private mayStandDown = true;
  private readonly room = new MarkRoom();

  constructor(private readonly host: { requestUpdate(): void }) {}

  /** `silenced` is most urgent first. */
  render(silenced: Alert[], faults: Fault[], reads: Reads): unknown {
    const [[alert], [fault]] = [silenced, faults];
    if (alert ?? fault) this.room.keep();
    else this.room.release();
    if (!faults.some(({ text }) => text === this.opened)) this.opened = undefined;
    if (!alert && !fault) return nothing;

    const modes = silenced.filter(({ source }) => !source);
    if (!modes.some((mode) => keyOf(mode) === this.refusal?.key)) this.refusal = undefined;
    const notes = [...(this.opened ? faults : []), ...(this.refusal ? [this.refusal] : [])];
    const accent = alert ? `--accent:${ACCENTS[alert.condition]}` : nothing;
    return html`<aside class="mark" aria-label=${t('alerts.mark.title')} dir=${document.dir || nothing} style=${accent}>
      <div class="notes" role="status" @click=${() => this.open(undefined)}>
        ${notes.map(({ text }) => html`<p class="note warning">${text}</p>`)}
      </div>
      <div class="segments">
        ${alert ? this.renderSilenced(alert, silenced, reads) : nothing}
        ${modes.length && this.mayStandDown ? this.renderStandDown(modes) : nothing}
        ${fault ? this.renderFault(fault, faults.length) : nothing}
      </div>
    </aside>`;
  }

  /** Gives the room that the mark took back to the dashboard. */
  release(): void {
    this.room.release();
  }

  private renderSilenced(first: Alert, all: Alert[], reads: Reads): unknown {
    const name = first.source ? nameWithRoom(first.source.entity, reads) : titleOf(first);
    return html`<button
      class="main"
      aria-label=${t('alerts.mark.show', { name, others: all.length - 1 })}
      @click=${() => recall(all)}
    >
      ${caption('mdi:bell-off', name, all.length)}
    </button>`;
  }

  private renderStandDown(modes: Alert[]): unknown {
    return html`<button class="stand-down" @click=${() => this.standDown(modes)}>
      ${t('alerts.mark.stand_down')}
    </button>`;
  }

  private renderFault({ label, text }: Fault, count: number): unknown {
    return html`<button
      class="fault"
      aria-expanded=${!!this.opened}
      @click=${() => this.open(this.opened ? undefined : text)}
    >
      ${caption('mdi:alert', label, count)}
    </button>`;
  }

  private open(fault: string | undefined): void {
    this.opened = fault;
    this.refusal = undefined;
    this.host.requestUpdate();
  }

  private async standDown(modes: Alert[]): Promise<void> {
    this.open(undefined);
    for (const mode of modes) {
      await resetModeAlert(mode.id).catch((error: unknown) => {
        const reason = errorMessage(error);
        const text = t('alerts.button_failed', { button: t('alerts.mark.stand_down'), reason });
        this.refusal = { key: keyOf(mode), text };
        if (/unauthorized/i.test(reason)) this.mayStandDown = false;
        this.host.requestUpdate();
      });
    }
  }
}
