import { html } from 'lit';
import { describeProblem, type Problem } from '../../config/errors.js';
import { getPath } from '../../core/objects.js';
import { yamlEditor } from '../fields/code.js';
import type { FormContext } from '../form/context.js';
import { notice } from '../form/widgets.js';
import { t } from '../strings.js';
import { lineOf } from '../yaml.js';

const MAX_SHOWN = 10;

/** The whole config as YAML, checked at each key. */
export function yamlTab(context: FormContext, errors: Problem[], unknown: Problem[]): unknown {
  const type = getPath(context.root.get(), ['type']);
  const { input, text, fault } = yamlEditor(context, context.root, undefined, (config) => {
    // Another type would make HA replace this editor in the middle of a word.
    if (getPath(config, ['type']) !== type) throw new Error(t('keep_type', type));
  });
  const located = (kind: string, problems: Problem[]): unknown[] =>
    problems
      .slice(0, MAX_SHOWN)
      .map((each) =>
        notice(kind, `${t('line', lineOf(text, each.path))}: ${describeProblem(each)}`),
      );
  const faults = fault
    ? [notice('error', html`<b>${fault}</b> ${t('not_applied')}`)]
    : [...located('error', errors), ...located('warning', unknown)];
  return html`
    <div class="yaml" dir="ltr">${input}</div>
    ${faults.length ? faults : notice('success', t('valid'))}
  `;
}
