import { html } from 'lit';
import type { Inspection } from '../../base/inspect.js';
import { describeProblem } from '../../config/errors.js';
import type { FormContext } from '../form/context.js';
import { hint, notice } from '../form/widgets.js';
import { t, type Word } from '../strings.js';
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

const developerTab: Draw = ({ hass }, { config, errors }) => html`
  ${notice('info', t('versions', __LCARDS_VERSION__, hass.config.version))}${
    config
      ? html`
          ${hint(t('resolved'))}
          <pre class="block" dir="ltr">${toYaml(config)}</pre>
        `
      : problemList('error', errors)
  }
`;

/** These would say "there are none" of a config that cannot be read at all. */
const ifReadable =
  (draw: Draw): Draw =>
  (context, inspection) =>
    inspection.config ? draw(context, inspection) : problemList('error', inspection.errors);

export function utilityTabs(
  now: () => Parameters<Draw>,
  edits: ReadonlyMap<unknown, string>,
): EditorTab[] {
  const tabs: [Word, Draw][] = [
    ['tab_yaml', (context, { errors, warnings }) => yamlTab(context, errors, warnings)],
    ['tab_developer', developerTab],
    ['tab_data', ifReadable(dataTab)],
    ['tab_templates', ifReadable(templatesTab)],
    ['tab_rules', ifReadable((_, inspection) => rulesTab(inspection))],
    ['tab_theme', themeTab],
    [
      'tab_provenance',
      ifReadable((context, inspection) => provenanceTab(context, inspection, edits)),
    ],
  ];
  return tabs.map(([word, draw]) => ({
    label: t(word),
    content: () => draw(...now()),
    utility: true,
  }));
}
