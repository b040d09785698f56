import { Connection } from 'home-assistant-js-websocket';
import type { Dict } from '../../../src/core/objects.js';

export type Message = { type: string } & Dict;

export interface Subscription {
  message: Message;
  send(event: unknown): void;
}

/** Gives a command's result, or throws to refuse it. A subscription sends its events by `send`. */
export type Handler = (message: Message, send: (event: unknown) => void) => unknown;

export const refusal = (code: string, message: string): Error =>
  Object.assign(new Error(message), { code });

class Socket extends EventTarget {
  readonly OPEN = 1;
  readonly haVersion = '2026.12.2';
  readyState = 1;

  constructor(private readonly onMessage: (message: Message) => void) {
    super();
  }

  send(text: string): void {
    this.onMessage(JSON.parse(text) as Message);
  }

  deliver(message: Dict): void {
    const data = JSON.stringify(message);
    queueMicrotask(
      () =>
        this.readyState === this.OPEN && this.dispatchEvent(new MessageEvent('message', { data })),
    );
  }

  close(): void {
    if (this.readyState !== this.OPEN) return;
    this.readyState = 3;
    this.dispatchEvent(new Event('close'));
  }
}

/** The far end of HA's websocket. The near end is the real client library, quirks and all. */
export class SimulatedServer {
  readonly connection: Connection;
  /** Every command received. */
  readonly sent: Message[] = [];
  readonly handlers = new Map<string, { handle: Handler; subscribes: boolean }>();
  private readonly live = new Map<unknown, Subscription>();
  private socket!: Socket;
  private outage?: { over: Promise<void>; end(): void };

  constructor() {
    type Arguments = ConstructorParameters<typeof Connection>;
    const open = (): Arguments[0] => {
      const socket: Socket = new Socket((message) => void this.answer(socket, message));
      socket.addEventListener('close', () => this.live.clear());
      return (this.socket = socket) as unknown as Arguments[0];
    };
    this.connection = new Connection(open(), {
      setupRetry: 0,
      createSocket: async () => {
        await this.outage?.over;
        return open();
      },
    });
  }

  /** The live subscriptions, of one type or of all. */
  subscriptions(type?: string): Subscription[] {
    return [...this.live.values()].filter(({ message }) => !type || message.type === type);
  }

  drop(): void {
    if (!this.outage) {
      let end = (): void => undefined;
      const over = new Promise<void>((resolve) => (end = resolve));
      this.outage = { over, end };
    }
    this.socket.close();
  }

  async reconnect(): Promise<void> {
    this.outage?.end();
    this.outage = undefined;
    if (this.connection.connected) return;
    await new Promise<void>((resolve) => {
      const onReady = (): void => resolve(this.connection.removeEventListener('ready', onReady));
      this.connection.addEventListener('ready', onReady);
    });
  }

  private async answer(socket: Socket, { id, ...message }: Message): Promise<void> {
    if (message.type === 'ping') return socket.deliver({ id, type: 'pong' });
    this.sent.push(message);
    // As in HA, a subscription's result comes before its first event.
    let early: unknown[] | undefined = [];
    const send = (event: unknown): void => {
      if (early) early.push(event);
      else if (this.live.get(id)?.send === send) socket.deliver({ id, type: 'event', event });
    };
    try {
      // No answer may change the home inside the call that asked for it.
      await Promise.resolve();
      const result = (await this.run(message, send)) ?? null;
      const subscribes = this.handlers.get(message.type)?.subscribes;
      if (subscribes && socket.readyState === socket.OPEN) this.live.set(id, { message, send });
      socket.deliver({ id, type: 'result', success: true, result });
      const events = early;
      early = undefined;
      events.forEach(send);
    } catch (thrown) {
      const { code = 'home_assistant_error', message: reason } = thrown as Dict;
      socket.deliver({ id, type: 'result', success: false, error: { code, message: reason } });
    }
  }

  private run(message: Message, send: (event: unknown) => void): unknown {
    if (message.type === 'unsubscribe_events') {
      if (this.live.delete(message.subscription)) return null;
      throw refusal('not_found', 'Subscription not found.');
    }
    const handler = this.handlers.get(message.type);
    if (!handler) throw refusal('unknown_command', 'Unknown command.');
    return handler.handle(message, send);
  }
}
