import type { LitElement, ReactiveController } from 'lit';
import { minuteClock, secondClock } from '../../core/clock.js';
import type { Unsubscribe } from '../../core/signal.js';
import type { Row } from './row.js';
import type { TableData } from './table-data.js';

/** Keeps ages current and repeats the action. A table that needs neither runs no timer. */
export class TableClock implements ReactiveController {
  private stopSeconds?: Unsubscribe;
  private stopMinutes?: Unsubscribe;
  private refreshMinutes?: number;

  constructor(
    private readonly host: LitElement,
    private readonly data: TableData,
    private readonly drawnRows: () => readonly Row[],
  ) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.follow(undefined);
  }

  /** Starts and stops the clocks as the table needs them now. */
  follow(refreshMinutes: number | undefined): void {
    const { isConnected } = this.host;
    const isTimed = isConnected && !!this.data.model?.timed;
    this.refreshMinutes = isConnected ? refreshMinutes : undefined;
    if (isTimed) this.stopSeconds ??= secondClock.subscribe(() => this.eachSecond());
    else {
      this.stopSeconds?.();
      this.stopSeconds = undefined;
    }
    if (isTimed || this.refreshMinutes) {
      this.stopMinutes ??= minuteClock.subscribe(() => this.eachMinute());
    } else {
      this.stopMinutes?.();
      this.stopMinutes = undefined;
    }
  }

  /** Only what is drawn follows the seconds. Order, filter and footer follow the minutes. */
  private eachSecond(): void {
    if (this.drawnRows().filter((row) => row.retime()).length) this.host.requestUpdate();
  }

  private eachMinute(): void {
    const { data, refreshMinutes } = this;
    if (refreshMinutes && minuteClock.value - data.fetchedInMinute >= refreshMinutes)
      data.refresh();
    if (!data.model.timed) return;
    data.rebuild();
    this.host.requestUpdate();
  }
}
