import type { Field } from '../config/field.js';
import { entity as entityField } from '../config/schema.js';
import { isTemplate } from '../config/template-syntax.js';
import { errorMessage } from '../core/log.js';
import { lazy } from '../core/memo.js';
import { isDict, type Dict } from '../core/objects.js';
import type { Reads } from '../hass/reads.js';
import { t } from '../i18n/index.js';
import { printed, type Context, type Scope } from './context.js';
import { runScript } from './javascript.js';
import { renderJinja } from './jinja/index.js';
import { asJinja, scan, type Piece } from './scan.js';
import { templatesIn, withResults, type Site } from './sites.js';
import { displayToken, readToken } from './tokens.js';
import { fromJinjaText, isTextField, typedResult } from './typed-result.js';

export type Outcome = { where: 'local' | 'server' } & (
  { status: 'ok'; value: unknown } | { status: 'pending' } | { status: 'error'; message: string }
);

type Template = Pick<Site, 'source' | 'field' | 'format'>;

const ENTITY = entityField();
const MAX_VARIABLE_DEPTH = 32;

/** Ends an evaluation that waits for HA's answer. */
class Pending extends Error {}

const addGetter = (target: Dict, name: string, get: () => unknown): Dict =>
  Object.defineProperty(target, name, { get, enumerable: true, configurable: true });

/** One run of one template, together with the variables and the entity that it turns out to need. */
class Evaluation implements Context {
  where: Outcome['where'] = 'local';
  /** The first error from a variable. Jinja and scripts may catch what a getter throws, so it is kept. */
  failure?: unknown;
  /** The variables being resolved, outermost first. */
  private readonly chain: string[] = [];
  private cachedVariables?: Dict;

  constructor(
    readonly scope: Scope,
    readonly reads: Reads,
    private readonly jinja: typeof renderJinja,
  ) {}

  get entityId(): string | undefined {
    const written = this.scope.entity ?? this.scope.config.entity;
    return (isTemplate(written) ? this.resolve('entity', written, ENTITY) : written) as
      string | undefined;
  }

  get variables(): Dict {
    const declared = this.scope.config.variables;
    if (!this.cachedVariables) {
      this.cachedVariables = {};
      for (const [name, value] of Object.entries(isDict(declared) ? declared : {})) {
        const get = lazy(() => this.resolve(name, value));
        addGetter(this.cachedVariables, name, get);
      }
    }
    return this.cachedVariables;
  }

  value({ source, field, format }: Template): unknown {
    const pieces = scan(source);
    const isText = isTextField(field);
    const textAt = (at: number): string => {
      const { kind, source: written } = pieces[at] as Piece;
      if (kind === 'text') return written;
      if (kind === 'js') return printed(runScript(written, this));
      const token = readToken(written, this);
      return isText ? displayToken(token, format, pieces[at + 1]?.source) : printed(token.value);
    };

    if (pieces.some(({ kind }) => kind === 'jinja')) {
      return typedResult(fromJinjaText(this.renderJinja(pieces, textAt), field), field);
    }
    const [only, another] = pieces.filter((piece) => piece.kind !== 'text' || piece.source.trim());
    if (only && !another && field?.kind !== 'text') {
      if (only.kind === 'js') return typedResult(runScript(only.source, this), field);
      if (!isText) return typedResult(readToken(only.source, this).value, field);
    }
    return typedResult(
      pieces
        .map((_, at) => textAt(at))
        .join('')
        .trim(),
      field,
    );
  }

  private resolve(name: string, written: unknown, field?: Field): unknown {
    try {
      const trail = [...this.chain, name].join(' → ');
      if (this.chain.includes(name))
        throw new Error(t('validation.variable_loop', { chain: trail }));
      if (this.chain.length >= MAX_VARIABLE_DEPTH) {
        throw new Error(t('templates.variables_too_deep', { limit: MAX_VARIABLE_DEPTH }));
      }
      this.chain.push(name);
      const sites = templatesIn(written, field);
      const value = withResults(
        written,
        sites,
        sites.map((site) => this.value(site)),
      );
      this.chain.pop();
      return value;
    } catch (error) {
      throw (this.failure ??= error);
    }
  }

  private renderJinja(pieces: Piece[], textAt: (at: number) => string): string {
    const { scope, reads } = this;
    const names: Dict = { config: scope.config, variables: this.variables };
    addGetter(names, 'entity', () => this.entityId ?? null);
    addGetter(names, 'user', () => reads.get('user')?.name ?? null);
    Object.defineProperties(names, Object.getOwnPropertyDescriptors(this.variables));
    Object.defineProperties(names, Object.getOwnPropertyDescriptors(scope.locals ?? {}));
    // Results enter as variables, so that Jinja never reads them as its own syntax.
    pieces.forEach(({ kind }, at) => {
      if (kind === 'token' || kind === 'js')
        addGetter(
          names,
          `__${at}`,
          lazy(() => textAt(at)),
        );
    });
    const result = this.jinja(asJinja(pieces), reads, names);
    if (result.where === 'server') this.where = 'server';
    if (result.status === 'ok') return result.text;
    throw result.status === 'pending'
      ? new Pending('Home Assistant has not answered yet.')
      : new Error(result.message);
  }
}

/** Evaluates one template, and records in `reads` what the outcome depends on. Never throws. */
export function evaluateSite(
  site: Template & Pick<Site, 'entity'>,
  scope: Scope,
  reads: Reads,
  jinja = renderJinja,
): Outcome {
  const run = new Evaluation(site.entity ? { ...scope, entity: site.entity } : scope, reads, jinja);
  try {
    const value = run.value(site);
    if (!run.failure) return { where: run.where, status: 'ok', value };
  } catch (error) {
    run.failure ??= error;
  }
  return run.failure instanceof Pending
    ? { where: 'server', status: 'pending' }
    : { where: run.where, status: 'error', message: errorMessage(run.failure) };
}
