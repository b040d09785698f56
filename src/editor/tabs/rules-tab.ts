import { html, nothing } from 'lit';
import type { Inspection, RuleReport } from '../../base/inspect.js';
import { hint, notice } from '../form/widgets.js';
import { t } from '../strings.js';
import { toYaml } from '../yaml.js';
import { entry, MAX_ENTRIES, tag } from './parts.js';

function describe({ name, matches, reasons, isOwn, priority, patches }: RuleReport): unknown {
  const about = t(isOwn ? (patches.length ? 'rule_own' : 'rule_outward') : 'rule_other', priority);
  return entry(
    name,
    tag(t(matches ? 'matches' : 'does_not_match'), matches),
    html`
      <ul>
        ${reasons.map((reason) => html`<li>${reason}</li>`)}
      </ul>
      ${hint(about)}${
        patches.length ? html`<pre class="block">${patches.map(toYaml).join('\n')}</pre>` : nothing
      }
    `,
  );
}

/** The card's rules and those that target it: whether each matches now, and why. */
export const rulesTab = ({ rules }: Inspection): unknown =>
  rules.length ? rules.slice(0, MAX_ENTRIES).map(describe) : notice('info', t('no_rules'));
