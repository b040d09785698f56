import { html } from 'lit';
import { describeProblem, type Problem } from '../../config/errors.js';
import { getPath } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { yamlEditor } from '../fields/code.js';
import type { FormContext } from '../form/context.js';
import { notice } from '../form/widgets.js';
import { lineOf } from '../yaml-lines.js';

const MAX_SHOWN = 10;

/** The whole config as YAML, checked at each key. */
export function yamlTab(context: FormContext, errors: Problem[], unknown: Problem[]): unknown {
  const type = getPath(context.root.get(), ['type']);
  const { input, text, errorText } = yamlEditor(context, context.root, undefined, (config) => {
    // Another type would make HA replace this editor in the middle of a word.
    if (getPath(config, ['type']) !== type)
      throw new Error(t('editor.keep_type', { type: String(type) }));
  });
  const located = (kind: string, problems: Problem[]): unknown[] =>
    problems
      .slice(0, MAX_SHOWN)
      .map((each) =>
        notice(
          kind,
          t('editor.line', { line: lineOf(text, each.path), problem: describeProblem(each) }),
        ),
      );
  const errorsShown = errorText
    ? [notice('error', html`<b>${errorText}</b> ${t('editor.not_applied')}`)]
    : [...located('error', errors), ...located('warning', unknown)];
  return html`
    <div class="yaml" dir="ltr">${input}</div>
    ${errorsShown.length ? errorsShown : notice('success', t('editor.valid'))}
  `;
}
