import { html, nothing } from 'lit';
import type { Inspection, TemplateReport } from '../../base/inspect.js';
import { formatPath } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { templatesIn } from '../../templates/sites.js';
import { commaList } from '../comma-list.js';
import { templateHint } from '../fields/code.js';
import type { FormContext } from '../form/context.js';
import { codeInput, hint, notice } from '../form/widgets.js';
import { entry, MAX_ENTRIES, printed, tag } from './parts.js';

export function templateResult(report: TemplateReport): unknown {
  if (report.status === 'pending') return notice('info', t('editor.waiting'));
  return report.status === 'ok'
    ? notice('success', html`<code>${printed(report.value)}</code>`)
    : notice('error', report.message);
}

function describe(name: string, report: TemplateReport, source: unknown): unknown {
  const { entities, where } = report;
  const reads = entities.length
    ? hint(t('editor.reads', { entities: commaList(entities.slice(0, 20)) }))
    : nothing;
  return entry(
    name,
    tag(t(`editor.on_${where}`)),
    html`${source}${templateResult(report)}${reads}`,
  );
}

/** Each template of the card with what it gives now, and a box to try another. */
export function templatesTab(context: FormContext, inspection: Inspection): unknown {
  const { memory, root } = context;
  const trial = memory.recall([], 'trial', () => '');
  // Templates in actions run only on a tap or hold, so this shows what they would give now.
  const ofActions = templatesIn(root.get(), root.field)
    .filter(({ isDeferred, path }) => isDeferred && /_action$/.test(String(path[0])))
    .map(({ path, source }) => ({ ...inspection.tryTemplate(source), path }));
  const reports = [...inspection.templates, ...ofActions].slice(0, MAX_ENTRIES);
  const listed = reports.map((report) =>
    describe(formatPath(report.path), report, html`<code>${report.source}</code>`),
  );
  return html`
    ${codeInput(context, t('editor.try_template'), trial, (text) => memory.keep([], 'trial', text))}
    ${trial.trim() ? describe(t('editor.result'), inspection.tryTemplate(trial), nothing) : templateHint()}
    ${listed.length ? listed : notice('info', t('editor.no_templates'))}
  `;
}
