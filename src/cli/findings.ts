import { isAbsolute, relative, resolve, sep } from 'node:path';

export interface Position {
  file: string;
  line: number;
  column: number;
}

export type Severity = 'error' | 'warning';

export type Code =
  | 'file'
  | 'yaml'
  | 'unquoted'
  | 'structure'
  | 'card-type'
  | 'option'
  | 'unknown-option'
  | 'template-syntax'
  | 'config-template'
  | 'rule-target'
  | 'entity';

export interface Finding extends Position {
  severity: Severity;
  code: Code;
  message: string;
}

export const isError = (finding: Finding): boolean => finding.severity === 'error';

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** A path as short as it can be while an editor can still open it. */
export const shownPath = (path: string): string =>
  isInside('.', path) ? relative('.', path) || '.' : resolve(path);

export const formatPosition = ({ file, line, column }: Position): string =>
  `${file}:${line}:${column}`;

export const formatFinding = (finding: Finding): string =>
  `${formatPosition(finding)}: ${finding.severity}: ${finding.message.replace(/\s*\n\s*/g, ' ')}`;

/** In reading order, and each once: an anchor or a template may be used by many cards. */
export function tidyFindings(findings: Finding[]): Finding[] {
  const unique = new Map(findings.map((finding) => [formatFinding(finding), finding]));
  return [...unique.values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column,
  );
}

export const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;
