import { errorMessage } from '../../core/log.js';
import { memoize, memoizeWeak } from '../../core/memo.js';
import { deepEqual, type Dict } from '../../core/objects.js';
import { Signal, type Source, type Unsubscribe } from '../../core/signal.js';
import { keepSubscribed } from '../../hass/subscription.js';
import type { Connection } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import type { JinjaResult } from './result.js';
import { strip } from './text.js';

type RenderEvent = { result: string } | { error: string; level: string };

const PENDING: JinjaResult = { where: 'server', status: 'pending' };
/** No Python literal starts with this, so HA leaves the rendered text unparsed. */
const SENTINEL = '$';
const TIMEOUT_SECONDS = 3;

function subscribeToRendering(
  connection: Connection,
  request: string,
  report: (result: JinjaResult) => void,
): Unsubscribe {
  const [source, variables] = JSON.parse(request) as [string, Dict];
  const fail = (message: string): void =>
    report({
      where: 'server',
      status: 'error',
      message: message.replace(`template '${SENTINEL}`, "template '"),
    });
  const open = (timeout?: number): Unsubscribe =>
    keepSubscribed<RenderEvent>(connection, {
      message: () => ({
        type: 'render_template',
        template: SENTINEL + source,
        variables,
        report_errors: true,
        timeout,
      }),
      onEvent: (event) => {
        if ('result' in event) {
          const text = strip(String(event.result).slice(SENTINEL.length));
          report({ where: 'server', status: 'ok', text });
        } else if (event.level === 'ERROR') fail(event.error);
      },
      onError: (error) => {
        const message = errorMessage(error);
        fail(message);
        // With a timeout HA refuses a template that fails at first, and it would never recover.
        if (timeout && !/maximum execution time|TemplateSyntaxError/.test(message)) {
          close();
          close = open();
        }
      },
    });
  // The timeout keeps a runaway loop from stalling HA, at the price of a trial run.
  let close = open(/\{%[-+\s]*(for|macro)\b|\brange\b/.test(source) ? TIMEOUT_SECONDS : undefined);
  return () => close();
}

const requestsOf = memoizeWeak((connection: Connection) => {
  const live = new Map<string, Signal<JinjaResult>>();

  function start(request: string): Signal<JinjaResult> {
    const signal: Signal<JinjaResult> = new Signal<JinjaResult>(PENDING, () => {
      const close = subscribeToRendering(connection, request, (result) => {
        if (!deepEqual(result, signal.value)) signal.set(result);
      });
      return () => {
        live.delete(request);
        close();
      };
    });
    live.set(request, signal);
    return signal;
  }

  // These handles hold no state, so one that nobody subscribes to leaves nothing behind.
  return memoize(
    (request: string): Source<JinjaResult> => ({
      get value() {
        return live.get(request)?.value ?? PENDING;
      },
      subscribe(listener) {
        let listening = true;
        const leave = (live.get(request) ?? start(request)).subscribe(
          () => listening && listener(),
        );
        return () => {
          listening = false;
          // A card that evaluates again, or is moved, comes back before this runs.
          queueMicrotask(leave);
        };
      },
    }),
    500,
  );
});

/** HA's own rendering. Equal requests share one subscription, held while anyone listens. */
export const serverRendering = (
  connection: Connection,
  source: string,
  variables: Dict,
): Source<JinjaResult> => requestsOf(connection)(JSON.stringify([source, variables]));

/**
 * A fresh rendering, as a shared one may be up to a minute old. It fails rather than waits for a
 * lost connection: an action must not run long after its tap.
 */
export const renderOnServer = (
  connection: Connection,
  source: string,
  variables: Dict,
): Promise<JinjaResult> =>
  new Promise((resolve) => {
    const finish = (result: JinjaResult): void => {
      resolve(result);
      connection.removeEventListener('disconnected', onDisconnected);
      // Closing waits, so that a retry which `subscribeToRendering` is about to open is closed too.
      queueMicrotask(close);
    };
    const onDisconnected = (): void =>
      finish({ where: 'server', status: 'error', message: t('templates.not_connected') });
    const close = subscribeToRendering(connection, JSON.stringify([source, variables]), finish);
    connection.addEventListener('disconnected', onDisconnected);
    if (!connection.connected) onDisconnected();
  });
