import { formatPath, type Path } from '../core/objects.js';
import { t } from '../i18n/index.js';

export interface Problem {
  path: Path;
  message: string;
}

export const describeProblem = ({ path, message }: Problem): string =>
  path.length ? `${formatPath(path)}: ${message}` : message;

const MAX_SHOWN = 5;

/** A config that cannot work. */
export class ConfigError extends Error {
  constructor(readonly problems: Problem[]) {
    const lines = problems.slice(0, MAX_SHOWN).map(describeProblem);
    if (problems.length > MAX_SHOWN)
      lines.push(t('validation.more', { count: problems.length - MAX_SHOWN }));
    super(lines.join('\n'));
  }
}

export function refuse(path: Path, message: string): never {
  throw new ConfigError([{ path, message }]);
}

export function quote(value: unknown): string {
  const written = JSON.stringify(value) ?? String(value);
  return written.length > 60 ? `${written.slice(0, 59)}…` : written;
}
