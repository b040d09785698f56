const LEVELS = ['error', 'warn', 'info', 'debug', 'trace'] as const;
export type LogLevel = (typeof LEVELS)[number];

const isLevel = (value: unknown): value is LogLevel => LEVELS.includes(value as LogLevel);

let level: LogLevel = 'warn';

const writer =
  (own: LogLevel) =>
  (...parts: unknown[]): void => {
    if (LEVELS.indexOf(own) > LEVELS.indexOf(level)) return;
    // console.trace would print a stack with every line.
    console[own === 'trace' ? 'debug' : own]('[LCARdS]', ...parts);
  };

export const lcardsLog: Record<LogLevel, (...parts: unknown[]) => void> = {
  error: writer('error'),
  warn: writer('warn'),
  info: writer('info'),
  debug: writer('debug'),
  trace: writer('trace'),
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

/** HA's websocket rejects with plain `{code, message}` objects, not with Errors. */
export function errorMessage(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}
