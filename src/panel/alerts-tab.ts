import { html } from 'lit';
import { ACCENTS, colorName } from '../alerts/conditions.js';
import { MODE_HELPER, TRANSITION_HELPER, TRANSITION_STYLES } from '../alerts/helpers.js';
import { resetModeAlert, setAlertMode, setLocalAlertMode } from '../alerts/mode.js';
import { previewTransition } from '../alerts/transitions.js';
import { previewAlert } from '../cards/alert-overlay/preview.js';
import { ALERT_MODES, alertMode, type AlertMode } from '../hass/alert-mode.js';
import { choice, row, section, spaced, type Context, type Tab } from './context.js';

const NO_HELPER = 'The helper for every screen is missing: see Setup.';

function setHere(mode: AlertMode): unknown {
  // Green ends the trial. It must not hide an alert that was raised for every screen.
  return mode === 'green_alert' ? resetModeAlert('local') : setLocalAlertMode(mode);
}

function transitions({ reads, run }: Context): unknown {
  const inUse = reads.state(TRANSITION_HELPER)?.state;
  const use = (option: string): unknown =>
    reads.hass.callService(
      'input_select',
      'select_option',
      { option },
      { entity_id: TRANSITION_HELPER },
      false,
    );
  const rows = TRANSITION_STYLES.map((style) =>
    row(
      spaced(style),
      style === inUse ? 'In use' : '',
      html`<button aria-label="Try ${spaced(style)}" ?hidden=${style === 'off'} @click=${() => run(() => previewTransition(style))}>Try</button><button class="toggle" aria-label="Use ${spaced(style)}" aria-pressed=${style === inUse} ?disabled=${!inUse} @click=${() => run(() => use(style))}>Use</button>`,
    ),
  );
  return html`<p>${inUse ? 'What every screen plays when its mode changes.' : NO_HELPER}</p><div class="columns">${rows}</div>`;
}

export function alertsTab(): Tab {
  let wantsEveryScreen = false;

  function modes({ reads, run }: Context): unknown {
    const current = reads.watch(alertMode);
    const condition = current === 'green_alert' ? undefined : current;
    const shared = reads.state(MODE_HELPER)?.state;
    const everyScreen = wantsEveryScreen && !!shared;
    const scopes: [boolean, string][] = [[false, 'This screen']];
    if (shared) scopes.push([true, 'Every screen']);
    const buttons = ALERT_MODES.map(
      (mode) =>
        html`<button style="--accent:${ACCENTS[mode]}" aria-pressed=${mode === current} @click=${() => run(() => (everyScreen ? setAlertMode(mode) : setHere(mode)))}>${colorName(mode)}</button>`,
    );
    return [
      row(
        `This screen: ${spaced(current)}`,
        shared ? `Every screen: ${spaced(shared)}` : NO_HELPER,
        choice('Where', scopes, everyScreen, (value) => run(() => (wantsEveryScreen = value))),
      ),
      html`<div class="modes">${buttons}</div>`,
      row(
        'Overlay',
        'The mode stays when you leave, so your dashboards will show their own',
        html`<button ?disabled=${!condition} @click=${() => condition && previewAlert({}, condition)}>Show the default</button>`,
      ),
    ];
  }

  return {
    path: 'alerts',
    label: 'Alerts',
    // Alarming the whole house takes a fresh choice at each visit.
    load: () => (wantsEveryScreen = false),
    render: (context) => [
      section('Alert mode', modes(context)),
      section('Transition', transitions(context)),
    ],
  };
}
