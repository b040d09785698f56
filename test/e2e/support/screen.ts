import type { Locator, Page } from 'playwright-core';
import {
  CONNECTION,
  dropConnection,
  nextFrames,
  originOf,
  setEditMode,
  showView,
  untilViewShown,
} from '../../../scripts/ha/frontend.js';
import type { Dict, Home, Message, ServiceCall } from '../../../scripts/ha/home.js';
import { inProject } from '../../../scripts/lib/paths.js';
import type { Tab } from './contexts.js';
import { ErrorLog } from './error-log.js';

export const openScreens = new Set<Screen>();
/** Errors of screens that were closed before the test ended. */
const leftOver: string[] = [];

/** The errors that nobody expected. It ends every allowance, so it runs once after each test. */
export const takeAllErrors = (): string[] => [
  ...leftOver.splice(0),
  ...[...openScreens].flatMap((screen) => screen.errorLog.endTest()),
];

/** One browser showing Home Assistant. A console error that nobody takes fails the test. */
export class Screen {
  readonly page: Page;
  /** Every websocket command the page has sent. */
  readonly sent: Message[] = [];
  readonly warnings: string[] = [];
  readonly errorLog: ErrorLog;
  private callsTaken = 0;

  constructor(
    private readonly tab: Tab,
    readonly home: Home,
    /** The dashboard's URL path, if this screen was opened on one. */
    readonly urlPath = '',
  ) {
    const page = (this.page = tab.page);
    openScreens.add(this);
    this.errorLog = new ErrorLog(home.release.name === 'oldest');
    this.errorLog.followConnection(page);
    page.on('console', (message) => {
      if (message.type() === 'warning') this.warnings.push(message.text());
    });
    page.on('websocket', (socket) => {
      socket.on('framesent', ({ payload }) => {
        if (typeof payload === 'string') this.sent.push(JSON.parse(payload) as Message);
      });
    });
  }

  /** The console errors and exceptions so far, which then no longer fail the test. */
  takeErrors(): string[] {
    return this.errorLog.take();
  }

  /** Errors that do not fail this test. The next test is strict again. */
  allowErrors(...patterns: RegExp[]): void {
    this.errorLog.allow(...patterns);
  }

  /** Resolves when HA has answered all that the page sent, and the page has drawn the result. */
  async settle(): Promise<void> {
    await this.page.evaluate(`${CONNECTION}.ping().then(() => {})`);
    await nextFrames(this.page);
  }

  /** The actions this page asked HA for since the last `takeCalls`, refused ones included. */
  async takeCalls(): Promise<ServiceCall[]> {
    await this.settle();
    const calls = this.sent.slice(this.callsTaken).filter(({ type }) => type === 'call_service');
    this.callsTaken = this.sent.length;
    return calls.map(({ domain, service, service_data, target }) => ({
      action: `${String(domain)}.${String(service)}`,
      data: { ...(service_data as Dict), ...(target as Dict) },
    }));
  }

  /** The commands that opened the page's live subscriptions, HA's own among them. */
  async subscriptions(): Promise<Message[]> {
    await this.settle();
    const ids = await this.page.evaluate<number[]>(
      `[...${CONNECTION}.commands].filter(([, info]) => 'subscribe' in info).map(([id]) => id)`,
    );
    return ids.flatMap((id) => this.sent.findLast((message) => message.id === id) ?? []);
  }

  /** Closes the page's websocket, and resolves when it has a new one. */
  async dropConnection(): Promise<void> {
    await dropConnection(this.page);
    await this.settle();
  }

  /** Closes the socket for a while, as HA does in a tab that has long been hidden. */
  async whileAsleep(meanwhile: () => Promise<unknown>): Promise<void> {
    await this.page.evaluate(`new Promise((done) => {
      const connection = ${CONNECTION};
      connection.socket.addEventListener('close', () => done());
      connection.suspendReconnectUntil(new Promise((wake) => (window.wake = wake)));
      connection.suspend();
    })`);
    try {
      await meanwhile();
    } finally {
      await this.page.evaluate('wake()');
      await this.page.waitForFunction(`${CONNECTION}.connected`);
    }
  }

  /** Switches to a view, by its path or index, without a page load. */
  async showView(view: string | number): Promise<void> {
    await showView(this.page, `/${this.urlPath}/${view}`);
  }

  async setEditMode(editMode: boolean): Promise<void> {
    await setEditMode(this.page, editMode);
  }

  /** Saves another config from this page, as HA's editor does. Far cheaper than a page load. */
  async setConfig(config: Dict): Promise<void> {
    await this.page
      .locator('hui-root')
      .evaluate(
        (root, next) =>
          (
            root as unknown as { lovelace: { saveConfig(config: unknown): Promise<void> } }
          ).lovelace.saveConfig(next),
        config,
      );
    await nextFrames(this.page);
    await untilViewShown(this.page);
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await untilViewShown(this.page, this.home.bundleUrl);
  }

  /** Writes `test-results/screenshots/NAME.png`, or `name` itself if it ends in `.png`. */
  async screenshot(name: string, of: Page | Locator = this.page): Promise<string> {
    const path = inProject(name.endsWith('.png') ? name : `test-results/screenshots/${name}.png`);
    await this.page.evaluate('document.fonts.ready.then(() => {})');
    await of.screenshot({ path });
    return path;
  }

  async close(): Promise<void> {
    if (!openScreens.delete(this)) return;
    leftOver.push(...this.takeErrors());
    await this.tab.close(originOf(this.home));
  }
}
