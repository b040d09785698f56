import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { describeProblem, type Problem } from '../../config/errors.js';
import { getPath } from '../../core/objects.js';
import { yamlDraft } from '../fields/code.js';
import type { FormContext } from '../form/context.js';
import { notice, typedIn } from '../form/widgets.js';
import { t } from '../strings.js';

const MAX_SHOWN = 20;

/** The whole config as YAML, checked at each key. A fault leads to its line when pressed. */
export function yamlTab(context: FormContext, errors: Problem[], unknown: Problem[]): unknown {
  const type = getPath(context.root.get(), ['type']);
  // Another type would make HA replace this editor in the middle of a word.
  const isThisCard = (config: unknown): boolean => getPath(config, ['type']) === type;
  const draft = yamlDraft(context, context.root, isThisCard);
  const { error, value, lineOf } = draft.parsed;
  const lines = draft.text.split('\n');

  const fault = (kind: string, line: number, message: string): unknown => {
    const goThere = (): void => {
      const box = context.editor.renderRoot.querySelector('textarea') as HTMLTextAreaElement;
      const start = lines.slice(0, line - 1).join('\n').length + Number(line > 1);
      box.focus();
      box.setSelectionRange(start, start + (lines[line - 1] ?? '').length);
      box.parentElement?.scrollTo({ top: (box.scrollHeight * (line - 3)) / lines.length });
    };
    return html`
      <button class="notice ${kind}" @click=${goThere}>${t('line', line)}: ${message}</button>
    `;
  };
  const located = (kind: string, problems: Problem[]): unknown[] =>
    problems.map((problem) => fault(kind, lineOf(problem.path), describeProblem(problem)));
  const faults = error
    ? [fault('error', error.line, `${error.message}. ${t('not_applied')}`)]
    : isThisCard(value)
      ? [...located('error', errors), ...located('warning', unknown)]
      : [fault('error', lineOf(['type']), `${t('keep_type', type)} ${t('not_applied')}`)];

  return html`
    <div class="yaml" dir="ltr">
      <pre aria-hidden="true">${lines.map((_, at) => at + 1).join('\n')}</pre>
      <textarea
        aria-label=${t('tab_yaml')}
        wrap="off"
        spellcheck="false"
        autocapitalize="off"
        rows=${Math.max(lines.length, 6)}
        .value=${live(draft.text)}
        @input=${(event: Event) => draft.type(typedIn(event))}
      ></textarea>
    </div>
    <div class="stack" aria-live="polite">
      ${faults.length ? faults.slice(0, MAX_SHOWN) : notice('success', t('valid'))}
    </div>
  `;
}
