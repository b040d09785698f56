import type { Field } from '../config/field.js';
import { warnOnce } from '../core/log.js';
import { formatPath } from '../core/objects.js';
import { Reads } from '../hass/reads.js';
import type { HomeAssistant } from '../hass/types.js';
import type { Scope } from './context.js';
import { evaluateSite, type Outcome } from './evaluation.js';
import { renderJinja, renderJinjaOnce, type JinjaResult } from './jinja/index.js';
import { templatesIn, withResults, type Site } from './sites.js';
import { blankOf } from './typed-result.js';

export type { Scope };

/** The templates in `value` that the card evaluates as part of its config. */
export const ownTemplates = (value: unknown, field: Field | undefined): Site[] =>
  templatesIn(value, field).filter((site) => !site.isDeferred);

const describeFailure = ({ path, source }: Site, message: string): string =>
  `${formatPath(path) || source.trim().slice(0, 60)}: ${message}`;

/** The value that an outcome gives its field. A failure is logged once, and leaves the field blank. */
export function resultOf(outcome: Outcome, site: Site, { config }: Scope): unknown {
  if (outcome.status === 'ok') return outcome.value;
  if (outcome.status === 'error') {
    const card = [config.type, config.id ?? config.entity].filter(Boolean).join(' ');
    warnOnce(
      `A template failed in ${card || 'the dashboard'}, ${describeFailure(site, outcome.message)}`,
    );
  }
  return blankOf(site.field);
}

/** `value` with its templates evaluated, for options that a card evaluates itself. */
export function evaluateValue<T>(
  value: T,
  field: Field | undefined,
  scope: Scope,
  reads: Reads,
): T {
  const sites = ownTemplates(value, field);
  const results = sites.map((site) => resultOf(evaluateSite(site, scope, reads), site, scope));
  return withResults(value, sites, results) as T;
}

/**
 * `value` with its templates evaluated at this moment, for an action. Any failure throws, as half an
 * action is worse than none. The result is a promise only if HA had to be asked, because a browser
 * lets a tap open a window only while it is handled synchronously.
 */
export function evaluateNow<T>(
  value: T,
  field: Field,
  scope: Scope,
  hass: HomeAssistant,
  answers = new Map<string, JinjaResult>(),
): T | Promise<T> {
  const sites = ownTemplates(value, field);
  const requests: Promise<unknown>[] = [];
  const results = sites.map((site) => {
    const outcome = evaluateSite(site, scope, new Reads(hass), (source, reads, variables) => {
      const key = `${site.path.join()} ${source}`;
      const result = answers.get(key) ?? renderJinja(source, reads, variables);
      if (result.where === 'local' || answers.has(key)) return result;
      requests.push(
        renderJinjaOnce(source, hass, variables).then((fresh) => answers.set(key, fresh)),
      );
      return { where: 'server', status: 'pending' };
    });
    if (outcome.status === 'error') throw new Error(describeFailure(site, outcome.message));
    return outcome.status === 'ok' ? outcome.value : undefined;
  });
  return requests.length
    ? Promise.all(requests).then(() => evaluateNow(value, field, scope, hass, answers))
    : (withResults(value, sites, results) as T);
}
