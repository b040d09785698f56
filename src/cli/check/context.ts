import type { CardDefinition } from '../../base/definition.js';
import { ConfigError, describeProblem, type Problem } from '../../config/errors.js';
import { errorMessage } from '../../core/log.js';
import type { Dict, Path } from '../../core/objects.js';
import type { Rule } from '../../rules/parse.js';
import type { Identity } from '../../rules/targets.js';
import type { Code, Finding, Severity } from '../findings.js';
import type { YamlDocument } from '../yaml/read.js';
import { positionOf, type Member, type Span } from '../yaml/source-map.js';

/** Finds where something inside one part of a dashboard is written. */
export interface Place {
  (path: Path, part?: keyof Member): Span | undefined;
  /** The path as the user wrote it, where that is a shorter or older spelling. */
  asWritten?: (path: Path) => Path;
}

export interface Library {
  templates: Dict;
  /** Why there may be more templates than these. */
  gap?: string;
}

export interface Target {
  identity: Identity;
  definition: CardDefinition;
}

export interface DeclaredRule {
  rule: Rule;
  place: Place;
  /** Missing for a rule of the dashboard itself. */
  owner?: Target;
}

const severityOf = ({ message }: Problem): Severity =>
  /Did you mean|It belongs/.test(message) ? 'error' : 'warning';

/** What one run over one document knows and finds. */
export class Context {
  readonly findings: Finding[] = [];
  readonly targets: Target[] = [];
  readonly rules: DeclaredRule[] = [];
  readonly usedTemplates = new Set<string>();
  /** Above zero inside a card that may change its children's configs before they see them. */
  guessing = 0;

  constructor(
    readonly document: YamlDocument,
    readonly library: Library,
    readonly entities?: ReadonlySet<string>,
  ) {}

  /** The place of `value`, which stands at `path` inside `place`. */
  within(place: Place, path: Path, value?: unknown): Place {
    const { map } = this.document;
    return map.spanOf(value)
      ? (inner, part) => map.locate(value, inner, part)
      : (inner, part) => place([...path, ...inner], part);
  }

  report(span: Span | undefined, severity: Severity, code: Code, message: string): void {
    const position = span ? positionOf(span) : this.document.start;
    this.findings.push({
      ...position,
      severity: this.guessing ? 'warning' : severity,
      code,
      message,
    });
  }

  reportProblem(
    place: Place,
    { path, message }: Problem,
    code: Code,
    severity: Severity = 'error',
  ): void {
    const span = place(path, code === 'unknown-option' ? 'key' : 'value');
    this.report(
      span,
      severity,
      code,
      describeProblem({ path: place.asWritten?.(path) ?? path, message }),
    );
  }

  /** A key that is a slip of the finger from a known one is an error. Any other may be meant. */
  reportUnknownKey(place: Place, problem: Problem): void {
    this.reportProblem(place, problem, 'unknown-option', severityOf(problem));
  }

  /** A value that the card does without. As with a key, only a slip of the finger is an error. */
  reportFallback(place: Place, problem: Problem): void {
    this.reportProblem(place, problem, 'option', severityOf(problem));
  }
}

/** What a card would show in place of itself. */
export const problemsOf = (error: unknown): Problem[] =>
  error instanceof ConfigError ? error.problems : [{ path: [], message: errorMessage(error) }];
