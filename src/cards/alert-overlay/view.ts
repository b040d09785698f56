import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ACCENTS } from '../../alerts/conditions.js';
import { snoozeSeconds } from '../../alerts/sources/answers.js';
import { memoizeWeak } from '../../core/memo.js';
import { haIcon } from '../../hass/shared-icon.js';
import { t } from '../../i18n/index.js';
import { resolveColor } from '../../theme/color.js';
import { cssLength, styleText } from '../../theme/css.js';
import { hasGestures } from '../../base/gestures.js';
import { buttonIcon } from './button-icon.js';
import type { ShownButton } from './buttons.js';
import type { Content } from './content.js';
import { backdropFilter, canvasEffect, PLAIN_TINT, type Look } from './look.js';
import type { Layers } from './schema.js';
import type { Showing } from './showing.js';

const effectOf = memoizeWeak(canvasEffect);

function tintStyle({ preset, color, opacity }: NonNullable<Layers['color']>): string {
  const fill = resolveColor(color);
  return styleText(
    preset === 'vignette'
      ? { background: `radial-gradient(#0000 30%, ${fill ?? '#000'})`, opacity: opacity ?? 0.7 }
      : { background: fill ?? PLAIN_TINT, opacity },
  );
}

function renderLayers({ backdrop, color, canvas }: Layers): unknown {
  const filter = backdrop && backdropFilter(backdrop);
  const filterStyle = styleText({ '-webkit-backdrop-filter': filter, 'backdrop-filter': filter });
  return html`${backdrop && html`<div class="layer filter" style=${filterStyle}></div>`}${
    color && html`<div class="layer tint" style=${tintStyle(color)}></div>`
  }${canvas && html`<lcards-effects .background=${effectOf(canvas)}></lcards-effects>`}`;
}

const pill = (label: unknown, onClick: () => void, kind = ''): unknown =>
  html`<button type="button" class=${kind} @click=${onClick}>${label}</button>`;

function renderReply(showing: Showing, button: ShownButton): unknown {
  const [, shown] = button;
  const send = (event: Event): void => {
    event.preventDefault();
    showing.press(button, (event.target as HTMLElement).querySelector('input')?.value);
  };
  return html`<form class="buttons" @submit=${send}>
    <input aria-label=${shown.title} placeholder=${shown.textInputPlaceholder ?? ''} />
    <button class="main">${shown.textInputButtonTitle || t('alerts.send')}</button>
    ${pill(t('alerts.cancel'), () => showing.setReplying(undefined))}
  </form>`;
}

function snoozeLabel(seconds: number): string {
  if (seconds % 3600 === 0) return t('alerts.snooze_hours', { hours: seconds / 3600 });
  if (seconds % 60 === 0) return t('alerts.snooze_minutes', { minutes: seconds / 60 });
  return t('alerts.snooze_seconds', { seconds });
}

function renderOwnButton(showing: Showing, button: ShownButton): unknown {
  const [, { title, icon: named, destructive }] = button;
  const icon = buttonIcon(named);
  const label = html`${icon ? haIcon(icon) : nothing}${title}`;
  return pill(label, () => showing.press(button), destructive ? 'destructive' : 'own');
}

function answerButtons(showing: Showing, { show_dismiss: showsDismiss = true }: Look): unknown[] {
  const { source } = showing.alert;
  const acknowledges = source ? showing.mayAcknowledge : showing.resets && showsDismiss;
  const snooze = source && source.quietUntil !== Infinity ? snoozeSeconds(source) : 0;
  const dismisses = showsDismiss && (!acknowledges || !!source);
  const acknowledge = source ? t('alerts.acknowledge') : t('alerts.reset');
  return [
    acknowledges && pill(acknowledge, () => showing.acknowledge(), 'main'),
    snooze && pill(snoozeLabel(snooze), () => showing.snooze()),
    // An alert that was brought back from the mark can always be put away again.
    (dismisses || source?.quietUntil) &&
      pill(t('alerts.dismiss'), () => showing.dismiss(), acknowledges ? '' : 'main'),
  ].filter(Boolean);
}

function renderButtons(showing: Showing, buttons: ShownButton[], answers: unknown[]): unknown {
  const replying = buttons.find(([written]) => written === showing.replyingTo);
  if (replying) return renderReply(showing, replying);
  const rows = [buttons.map((button) => renderOwnButton(showing, button)), answers];
  return rows.map((row) => (row.length ? html`<div class="buttons">${row}</div>` : nothing));
}

interface Wording {
  title: string;
  message: string;
  /** Since when, and how many more alerts wait. */
  details: string[];
  warnings: string[];
}

function renderWording(showing: Showing, { title, message, details, warnings }: Wording): unknown {
  const { outcome } = showing;
  // A live region is read out when it is added, so each alert gets a new one.
  return html`${keyed(
    showing.key,
    html`<div id="wording" role="alert">
        <span class="unseen">${title}.</span>${message ? html`<p class="message">${message}</p>` : nothing}
      </div>`,
  )}
    <div role="status">
      ${details.length ? html`<p class="details">${details.map((each) => html`<span>${each}</span> `)}</p>` : nothing}
      ${warnings.map((warning) => html`<p class="note warning">${warning}</p>`)}
      ${outcome && html`<p class="note ${outcome.isFailure ? 'warning' : ''}">${outcome.text}</p>`}
    </div>`;
}

interface DialogParts {
  look: Look;
  content: Content;
  wording: Wording;
  buttons: ShownButton[];
  /** The length of the countdown, while it runs. */
  seconds?: number;
  /** The browser has closed the dialog, perhaps unasked. */
  onClosed: () => void;
}

export function renderDialog(showing: Showing, parts: DialogParts): unknown {
  const { look, content, wording, buttons, seconds, onClosed } = parts;
  const { condition } = showing.alert;
  const [width, height] = [look.width, look.height].map(
    (length) => length !== 'auto' && cssLength(length),
  );
  const onClick = ({ target, currentTarget }: Event): void => {
    const isPlainSymbol = target === content.symbol && !hasGestures(look.alert_button ?? {});
    if (target === currentTarget || isPlainSymbol) showing.close();
  };
  // Android's Back button.
  const onCancel = (event: Event): void => {
    event.preventDefault();
    showing.close();
  };
  const answers = answerButtons(showing, look);
  const notes = [wording.message, ...wording.details, ...wording.warnings, showing.outcome];
  const hasNothingToSay = !notes.some(Boolean) && !buttons.length;
  // A corner notice is the user's own card, which a black console would outweigh.
  const isBare = hasNothingToSay && !content.symbol && (!look.isBlocking || !answers.length);
  const countdown = html`<div class="countdown" style="animation-duration:${seconds}s"></div>`;
  return html`<dialog
    role="alertdialog"
    tabindex="-1"
    aria-label=${wording.title}
    aria-describedby="wording"
    data-condition=${condition}
    data-position=${look.position ?? 'center'}
    ?data-blocking=${look.isBlocking}
    style="--accent:${ACCENTS[condition]}"
    @click=${onClick}
    @cancel=${onCancel}
    @close=${onClosed}
  >
    ${renderLayers(look.layers)}
    <div
      class="panel ${content.symbol ? 'plate' : ''}"
      style=${styleText({ width, '--symbol-width': width && 'none' })}
    >
      <div class="content" style=${styleText({ height })}>
        ${content.symbol}
        <div class=${content.symbol ? 'unseen broken' : 'own-card'}>${content.card}</div>
      </div>
      <div class="console ${isBare ? 'bare' : ''}">
        ${renderWording(showing, wording)} ${renderButtons(showing, buttons, answers)}
        ${seconds ? keyed(showing.key, countdown) : nothing}
      </div>
    </div>
  </dialog>`;
}
