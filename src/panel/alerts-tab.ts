import { html } from 'lit';
import { ACCENTS } from '../alerts/conditions.js';
import { MODE_HELPER, TRANSITION_HELPER, TRANSITION_STYLES } from '../alerts/helpers.js';
import { resetModeAlert, setAlertMode, setLocalAlertMode } from '../alerts/mode.js';
import { previewTransition } from '../alerts/transitions.js';
import { previewAlert } from '../cards/alert-overlay/preview.js';
import { ALERT_MODES, alertMode, type AlertMode } from '../hass/alert-mode.js';
import { t } from '../i18n/index.js';
import { choice, row, section, type Context, type Tab } from './context.js';

/** The shared helper may hold a state that is no mode, such as `unavailable`. */
function modeName(state: string): string {
  const mode = ALERT_MODES.find((each) => each === state);
  return mode ? t(`panel.mode.${mode}`) : state.replace(/_/g, ' ');
}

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
      t(`panel.transition.${style}`),
      style === inUse ? t('panel.in_use') : '',
      html`
        <button
          aria-label=${t('panel.try_named', { name: t(`panel.transition.${style}`) })}
          ?hidden=${style === 'off'}
          @click=${() => run(() => previewTransition(style))}>${t('panel.try')}</button>
        <button class="toggle"
          aria-label=${t('panel.use_named', { name: t(`panel.transition.${style}`) })}
          aria-pressed=${style === inUse}
          ?disabled=${!inUse}
          @click=${() => run(() => use(style))}>${t('panel.use')}</button>
      `,
    ),
  );
  return html`<p>${inUse ? t('panel.transition_help') : t('panel.no_helper')}</p><div class="columns">${rows}</div>`;
}

export function alertsTab(): Tab {
  let wantsEveryScreen = false;

  function modes({ reads, run }: Context): unknown {
    const current = reads.watch(alertMode);
    const condition = current === 'green_alert' ? undefined : current;
    const shared = reads.state(MODE_HELPER)?.state;
    const everyScreen = wantsEveryScreen && !!shared;
    const scopes: [boolean, string][] = [[false, t('panel.this_screen')]];
    if (shared) scopes.push([true, t('panel.every_screen')]);
    const buttons = ALERT_MODES.map(
      (mode) =>
        html`
          <button style="--accent:${ACCENTS[mode]}"
            aria-pressed=${mode === current}
            @click=${() => run(() => (everyScreen ? setAlertMode(mode) : setHere(mode)))}>${t(`panel.color.${mode}`)}</button>
        `,
    );
    return [
      row(
        t('panel.mode_here', { mode: modeName(current) }),
        shared ? t('panel.mode_everywhere', { mode: modeName(shared) }) : t('panel.no_helper'),
        choice(t('panel.where'), scopes, everyScreen, (value) =>
          run(() => (wantsEveryScreen = value)),
        ),
      ),
      html`<div class="modes">${buttons}</div>`,
      row(
        t('panel.overlay'),
        t('panel.overlay_help'),
        html`
          <button
            ?disabled=${!condition}
            @click=${() => condition && previewAlert({}, condition)}>${t('panel.show_default')}</button>
        `,
      ),
    ];
  }

  return {
    path: 'alerts',
    label: () => t('panel.alerts'),
    // Alarming the whole house takes a fresh choice at each visit.
    load: () => (wantsEveryScreen = false),
    render: (context) => [
      section(t('panel.alert_mode'), modes(context)),
      section(t('panel.transition'), transitions(context)),
    ],
  };
}
