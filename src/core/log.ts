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

const loggedBugs = new Set<string>();

/** Logs a throw as an error, once for each place that throws: its message may change every time. */
export function logBugOnce(subject: string, error: unknown): void {
  const message = errorMessage(error);
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  // Chrome starts a stack with the message; Firefox and Safari do not.
  const frames = stack.replace(String(error), '');
  const key = subject + (frames || message);
  if (loggedBugs.has(key)) return;
  if (loggedBugs.size >= MAX_REMEMBERED) loggedBugs.clear();
  loggedBugs.add(key);
  lcardsLog.error(`${subject} failed: ${message}\n${frames.trim()}`);
}

/** For a `catch` that expects a refusal and runs no user code: logs the error if it is a crash. */
export function logIfBug(subject: string, error: unknown): void {
  if (error instanceof TypeError || error instanceof ReferenceError) logBugOnce(subject, error);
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
