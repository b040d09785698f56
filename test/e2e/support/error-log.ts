import type { Page, WebSocket } from 'playwright-core';
import { CONNECTION_ERRORS } from '../../../scripts/ha/frontend.js';

/** HA logs about a lost connection up to 5 s after it is back, and later on a busy machine. */
export const RECONNECT_GRACE_MS = 20_000;

/** After a reconnect, the oldest HA's sidebar cancels a subscription by its id on the old socket. */
const STALE_SUBSCRIPTION = /Subscription not found/;

/** Whether our bundle logged or threw it. */
export const isOurs = (text: string): boolean => /lcards\.js|\[LCARdS\]/.test(text);

/** A page's errors, less those that the running test expects. */
export class ErrorLog {
  private readonly logged: string[] = [];
  private allowed: RegExp[] = [];
  private lostConnectionInTest = false;
  private connectionErrorsUntil = 0;

  constructor(
    private readonly isOldestHa: boolean,
    private readonly now = Date.now,
  ) {}

  add(text: string): void {
    if (this.now() >= this.connectionErrorsUntil || !this.isAboutConnection(text))
      this.logged.push(text);
  }

  allow(...patterns: RegExp[]): void {
    this.allowed.push(...patterns);
  }

  take(): string[] {
    return this.logged
      .splice(0)
      .filter((text) => !this.allowed.some((pattern) => pattern.test(text)))
      .filter((text) => !(this.lostConnectionInTest && this.isAboutConnection(text)));
  }

  /** Ends the test's allowances, and gives the errors that they did not cover. */
  endTest(): string[] {
    const errors = this.take();
    this.allowed = [];
    this.lostConnectionInTest = false;
    return errors;
  }

  connectionLost(): void {
    this.lostConnectionInTest = true;
    this.connectionErrorsUntil = Infinity;
  }

  connectionBack(): void {
    this.lostConnectionInTest = true;
    this.connectionErrorsUntil = this.now() + RECONNECT_GRACE_MS;
  }

  followConnection(page: Page): void {
    let latest: WebSocket | undefined;
    page.on('websocket', (socket) => {
      const isFirst = !latest;
      latest = socket;
      socket.on('close', () => socket === latest && this.connectionLost());
      socket.on('framereceived', ({ payload }) => {
        if (!isFirst && payload.includes('"auth_ok"')) this.connectionBack();
      });
    });
  }

  private isAboutConnection(text: string): boolean {
    if (isOurs(text)) return false;
    return CONNECTION_ERRORS.test(text) || (this.isOldestHa && STALE_SUBSCRIPTION.test(text));
  }
}
