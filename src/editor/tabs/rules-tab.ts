import { html, nothing } from 'lit';
import type { Inspection, RuleReport } from '../../base/inspect.js';
import { t } from '../../i18n/index.js';
import { hint, notice } from '../form/widgets.js';
import { toYaml } from '../yaml.js';
import { entry, MAX_ENTRIES, tag } from './parts.js';

function describe({ name, matches, reasons, isOwn, priority, patches }: RuleReport): unknown {
  const ownRule = patches.length ? 'editor.rule_own' : 'editor.rule_outward';
  const origin = t(isOwn ? ownRule : 'editor.rule_other', { priority });
  const yaml = patches.map(toYaml).join('');
  return entry(
    name,
    tag(t(matches ? 'editor.matches' : 'editor.does_not_match'), matches),
    html`
      <ul>
        ${reasons.map((reason) => html`<li>${reason}</li>`)}
      </ul>
      ${hint(origin)}
      ${yaml ? html`<pre class="block">${yaml}</pre>` : nothing}
    `,
  );
}

/** The card's rules and those that target it: whether each matches now, and why. */
export const rulesTab = ({ rules }: Inspection): unknown =>
  rules.length ? rules.slice(0, MAX_ENTRIES).map(describe) : notice('info', t('editor.no_rules'));
