import { load } from 'js-yaml';
import { html, nothing, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { errorMessage } from '../../../src/core/log.js';
import { isDict, toList, type Dict } from '../../../src/core/objects.js';
import { ALERT_MODES } from '../../../src/hass/alert-mode.js';
import type { Outcome } from '../../../test/support/frontend/app.js';
import { deepFreeze } from '../../../test/support/frontend/hui-card.js';
import { app, home, setDarkMode } from '../../../test/support/frontend/index.js';
import { HaIcon } from '../../../test/support/frontend/stand-ins.js';
import { HOME_PLANS } from '../../ha/home-plans.js';
import { entityControl, valueOf } from './entities.js';
import { furnish } from './furnish.js';
import { inventHistory } from './history.js';
import { iconPath } from './icons.js';
import { generated } from './strategy.js';
import { showView } from './view.js';

const ALERT_HELPER = 'input_select.lcards_alert_mode';
const BUNDLE = '/lcards.js';

interface Example {
  name: string;
  yaml: string;
}

const CONSOLE: Example = {
  name: 'console',
  yaml: 'strategy:\n  type: custom:lcards\n  # palette: cool\n  # hide: { areas: [garage] }\n',
};

let examples = [CONSOLE];
/** Holds the edits too, until the page is reloaded. */
let example = CONSOLE;
/** The dashboard as it is written, and as its strategy, if it has one, fills it in. */
let written: Dict = {};
let dashboard: Dict = {};
const ui = { view: 0, problem: '', filter: '', toast: '', showTools: false };
let toastTimer: number | undefined;

function update(change: Partial<typeof ui> = {}): void {
  Object.assign(ui, change);
  render(page(), document.body);
}

async function selectView(wanted: number): Promise<void> {
  try {
    dashboard = deepFreeze(await generated('dashboard', written));
    const views = toList(dashboard.views);
    const index = wanted < views.length ? wanted : 0;
    const view = views[index];
    showView(dashboard, isDict(view) && deepFreeze(await generated('view', view)), index);
    update({ view: index });
  } catch (error) {
    update({ problem: errorMessage(error), showTools: true });
  }
}

/** YAML that does not parse leaves the last good dashboard on screen. */
function applyYaml(yaml: string): void {
  example.yaml = yaml;
  try {
    const config = load(yaml);
    if (!isDict(config) || !(config.views || config.strategy || config.type))
      throw new Error(
        'Write a dashboard (with "views:" or "strategy:") or one card (with "type:").',
      );
    written = deepFreeze(
      config.views || config.strategy ? config : { views: [{ cards: [config] }] },
    );
  } catch (error) {
    return update({ problem: errorMessage(error) });
  }
  home.setDashboard(written);
  ui.problem = '';
  void selectView(ui.view);
}

function selectExample(name: string): void {
  example = examples.find((each) => each.name === name) ?? CONSOLE;
  history.replaceState(null, '', `#${example.name}`);
  ui.view = 0;
  applyYaml(example.yaml);
}

function onOutcome({ type, detail }: Outcome): void {
  if (type === 'haptic') return;
  const lastPart = String(detail).split('/').pop();
  const target = toList(dashboard.views).findIndex(
    (view, index) => isDict(view) && [view.path, String(index)].includes(lastPart),
  );
  if (type === 'navigate' && target >= 0) return void selectView(target);
  if (type === 'navigate' && detail === `/${home.hass.panelUrl}`) return void selectView(0);
  update({
    toast:
      type === 'toast'
        ? String(detail)
        : `Home Assistant would open: ${type} ${type === 'assist' ? '' : String(detail)}`,
  });
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => update({ toast: '' }), 4000);
}

const toggle = (label: unknown, isOn: boolean, onClick: () => void): TemplateResult =>
  html`<button aria-pressed=${isOn} @click=${onClick}>${label}</button>`;

function page(): TemplateResult {
  const { states, themes } = home.hass;
  const views = toList(dashboard.views).filter(isDict);
  const entities = Object.values(states).filter(({ entity_id }) => entity_id.includes(ui.filter));
  return html`
    <header>
      <select aria-label="Example" @change=${(event: Event) => selectExample(valueOf(event))}>
        ${examples.map(({ name }) => html`<option .selected=${name === example.name}>${name}</option>`)}
      </select>
      <nav>${views.map((view, index) => (view.subview ? nothing : toggle(view.title ?? index + 1, index === ui.view, () => void selectView(index))))}</nav>
      Alert
      ${ALERT_MODES.map((mode) => toggle(mode.replace('_alert', ''), states[ALERT_HELPER]?.state === mode, () => home.setState(ALERT_HELPER, mode)))}
      &emsp;${toggle('Dark', themes.darkMode, () => setDarkMode(!themes.darkMode))}
      ${toggle('YAML and states', ui.showTools, () => update({ showTools: !ui.showTools }))}
    </header>
    <aside ?hidden=${!ui.showTools}>
      <textarea aria-label="Dashboard YAML" spellcheck="false" .value=${live(example.yaml)} @input=${(event: Event) => applyYaml(valueOf(event))}></textarea>
      <pre id="problem" role="status">${ui.problem}</pre>
      <input id="filter" type="search" placeholder="Find an entity" @input=${(event: Event) => update({ filter: valueOf(event) })} />
      <div id="entities">${entities.map(entityControl)}</div>
    </aside>
    <div id="toast" role="status">${ui.toast}</div>
  `;
}

async function start(): Promise<void> {
  HaIcon.pathOf = iconPath;
  setDarkMode(true);
  home.update({ dockedSidebar: 'always_hidden' });
  furnish(home, HOME_PLANS.house);
  inventHistory(home);
  home.listeners.add(() => update());
  app.addEventListener('simulated-outcome', (event) =>
    onOutcome((event as CustomEvent<Outcome>).detail),
  );
  app.addEventListener('simulated-question', () =>
    app.question?.answer(confirm(app.question.text)),
  );
  app.addEventListener('config-refresh', () => void selectView(ui.view));
  examples = [CONSOLE, ...((await (await fetch('/examples')).json()) as Example[])];
  await import(BUNDLE);
  selectExample(location.hash.slice(1));
}

start().catch((error: unknown) => update({ problem: errorMessage(error), showTools: true }));
