import { ERR_CONNECTION_LOST } from 'home-assistant-js-websocket';
import { t } from '../i18n/index.js';

const LEVELS = ['error', 'warn', 'info', 'debug', 'trace'] as const;
export type LogLevel = (typeof LEVELS)[number];

const isLevel = (value: unknown): value is LogLevel => LEVELS.includes(value as LogLevel);

let level: LogLevel = 'warn';

type Writer = (...parts: unknown[]) => void;

const writer =
  (severity: LogLevel, method: Exclude<LogLevel, 'trace'>): Writer =>
  (...parts) => {
    if (LEVELS.indexOf(severity) <= LEVELS.indexOf(level)) console[method]('[LCARdS]', ...parts);
  };

export const lcardsLog: Record<LogLevel, Writer> = {
  error: writer('error', 'error'),
  warn: writer('warn', 'warn'),
  info: writer('info', 'info'),
  debug: writer('debug', 'debug'),
  // console.trace would print a stack with every line.
  trace: writer('trace', 'debug'),
};

export const getGlobalLogLevel = (): LogLevel => level;

export function setGlobalLogLevel(next: string): void {
  const wanted = String(next).toLowerCase();
  if (isLevel(wanted)) level = wanted;
  else console.warn('[LCARdS]', `"${next}" is not a log level. Use ${LEVELS.join(', ')}.`);
}

const MAX_REMEMBERED = 500;
const warned = new Set<string>();

/** For faults that would otherwise repeat at every state change, or once for each of many cards. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  if (warned.size >= MAX_REMEMBERED) warned.clear();
  warned.add(message);
  lcardsLog.warn(message);
}

/**
 * HA's websocket rejects with plain `{code, message}` objects, not with Errors. For a lost
 * connection it has the code one level down, and in older releases the bare code.
 */
export function errorMessage(error: unknown): string {
  const fault = error as { message?: unknown; error?: { code?: unknown } } | null | undefined;
  if ((fault?.error?.code ?? error) === ERR_CONNECTION_LOST) return t('common.connection_lost');
  return typeof fault?.message === 'string' ? fault.message : String(error);
}
