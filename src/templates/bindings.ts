import type { Field } from '../config/field.js';
import type { Dict } from '../core/objects.js';
import { Reads } from '../hass/reads.js';
import type { HomeAssistant } from '../hass/types.js';
import type { Scope } from './context.js';
import { ownTemplates, resultOf } from './evaluate.js';
import { evaluateSite } from './evaluation.js';
import { withResults, type Site } from './sites.js';
import { blankOf } from './typed-result.js';

/** The templates of one config. Each runs again only when something that it read has changed. */
export class Bindings {
  readonly reads: (Reads | undefined)[] = [];
  private readonly sites: Site[];
  private readonly results: unknown[];

  /** A template that is waiting for HA's answer keeps its result from `previous`. */
  constructor(
    readonly scope: Scope,
    field: Field,
    previous?: Bindings,
  ) {
    this.sites = ownTemplates(scope.config, field);
    const keyOf = ({ path, source }: Site): string => `${path.join()} ${source}`;
    const kept =
      previous && new Map(previous.sites.map((site, at) => [keyOf(site), previous.results[at]]));
    this.results = this.sites.map((site) => kept?.get(keyOf(site)) ?? blankOf(site.field));
  }

  get config(): Dict {
    return withResults(this.scope.config, this.sites, this.results) as Dict;
  }

  /** Runs the stale templates. Returns whether any ran, as `config` and `reads` may then differ. */
  update(hass: HomeAssistant): boolean {
    let ran = false;
    for (let at = 0; at < this.sites.length; at++) {
      if (this.reads[at]?.isStale(hass) === false) continue;
      const site = this.sites[at] as Site;
      const outcome = evaluateSite(site, this.scope, (this.reads[at] = new Reads(hass)));
      if (outcome.status !== 'pending') this.results[at] = resultOf(outcome, site, this.scope);
      ran = true;
    }
    return ran;
  }
}
