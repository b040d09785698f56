import { html, nothing } from 'lit';
import type { Inspection } from '../../base/inspect.js';
import { describeProblem } from '../../config/errors.js';
import { t, type MessageKey } from '../../i18n/index.js';
import type { FormContext } from '../form/context.js';
import { hint, notice } from '../form/widgets.js';
import { toYaml } from '../yaml.js';
import { dataTab } from './data-tab.js';
import { provenanceTab } from './provenance-tab.js';
import { rulesTab } from './rules-tab.js';
import type { EditorTab } from './tab-bar.js';
import { templatesTab } from './templates-tab.js';
import { themeTab } from './theme-tab.js';
import { yamlTab } from './yaml-tab.js';

type Draw = (context: FormContext, inspection: Inspection) => unknown;

const MAX_PROBLEMS = 5;

export const problemList = (kind: string, problems: Inspection['errors']): unknown =>
  problems.slice(0, MAX_PROBLEMS).map((problem) => notice(kind, describeProblem(problem)));

/** It takes the focus, so that a keyboard can scroll a long list. */
export const problemBar = ({ errors, warnings }: Inspection): unknown =>
  errors.length + warnings.length
    ? html`<div class="problems" tabindex="0">${problemList('error', errors)}${problemList('warning', warnings)}</div>`
    : nothing;

const developerTab: Draw = ({ hass }, { config, errors }) => {
  const versions = t('editor.versions', {
    version: __LCARDS_VERSION__,
    haVersion: hass.config.version,
  });
  if (!config) return [notice('info', versions), problemList('error', errors)];
  return html`
    ${notice('info', versions)}
    ${hint(t('editor.resolved'))}
    <pre class="block" dir="ltr">${toYaml(config)}</pre>
  `;
};

/** Shows the errors of an unreadable config, where a tab would wrongly say "there are none". */
const ifReadable =
  (draw: Draw): Draw =>
  (context, inspection) =>
    inspection.config ? draw(context, inspection) : problemList('error', inspection.errors);

export function utilityTabs(
  now: () => Parameters<Draw>,
  edits: ReadonlyMap<unknown, string>,
): EditorTab[] {
  const tabs: [MessageKey, Draw][] = [
    ['editor.tab_yaml', (context, { errors, warnings }) => yamlTab(context, errors, warnings)],
    ['editor.tab_developer', developerTab],
    ['editor.tab_data', ifReadable(dataTab)],
    ['editor.tab_templates', ifReadable(templatesTab)],
    ['editor.tab_rules', ifReadable((_, inspection) => rulesTab(inspection))],
    ['editor.tab_theme', themeTab],
    [
      'editor.tab_provenance',
      ifReadable((context, inspection) => provenanceTab(context, inspection, edits)),
    ],
  ];
  return tabs.map(([key, draw]) => ({
    label: t(key),
    content: () => draw(...now()),
    utility: true,
  }));
}
