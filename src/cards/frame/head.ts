import { html, nothing, type TemplateResult } from 'lit';
import { openDashboardSettings } from '../../hass/open-settings.js';
import type { Reads } from '../../hass/reads.js';
import { t } from '../../i18n/index.js';
import { connectionLost, isFullScreen, toggleFullScreen } from '../../wall/index.js';
import { formatDay, formatTime } from '../../hass/profile-time.js';
import { formatMoment } from './clock.js';
import type { ViewPart } from './lovelace.js';
import { fittingFontSize, textWidth, type Form, type Metrics } from './metrics.js';
import { isReadout, readoutOf, type Readout } from './readouts.js';

const TITLE_SIZES: Record<Form, number> = { wide: 68, low: 52, tall: 64, compact: 40 };
const SMALLEST_TITLE = 18;
/** What the clock, or on a phone the ends of the bar, leave of the title's line. */
const BESIDE_TITLE = 130;
/** What the elbow's curve and the margin take of its width. */
const BESIDE_LABEL = 40;

const READOUT = { label: 15, value: 32, gap: 28 };

const sharesLine = (form: Form): boolean => form === 'wide' || form === 'low';

function titleFit(title: string, { form, contentWidth }: Metrics): { room: number; size: number } {
  const room = sharesLine(form) ? contentWidth * 0.42 : contentWidth - BESIDE_TITLE;
  return { room, size: fittingFontSize(title, room, SMALLEST_TITLE, TITLE_SIZES[form]) };
}

/** Readouts that need a second row are set small, so that the bars stay put from view to view. */
export function areCrowded(readouts: Readout[], title: string, metrics: Metrics): boolean {
  if (metrics.form === 'compact') return false;
  const needed = readouts
    .map(({ label, value }) =>
      Math.max(textWidth(label, READOUT.label), textWidth(value, READOUT.value)),
    )
    .reduce((sum, width) => sum + width + READOUT.gap, 0);
  const taken = textWidth(title, titleFit(title, metrics).size) + BESIDE_TITLE;
  return needed > metrics.contentWidth - (sharesLine(metrics.form) ? taken : 0);
}

export function renderTitle(title: string, metrics: Metrics): TemplateResult {
  const { room, size } = titleFit(title, metrics);
  return html`<h1 style="--frame-size:${size};--frame-room:${room}px"><bdi>${title}</bdi></h1>`;
}

export function renderLabel(label: string, { side }: Metrics): TemplateResult {
  const size = fittingFontSize(label, side - BESIDE_LABEL, 12, 18);
  return html`<div class="label" style="--frame-size:${size}"><bdi>${label}</bdi></div>`;
}

const labelOverValue = (label: string, value: string): TemplateResult =>
  html`<small><bdi>${label}</bdi></small> <b><bdi>${value}</bdi></b>`;

export function renderClock(reads: Reads): TemplateResult {
  const now = reads.now();
  const lines = labelOverValue(formatDay(reads, now), formatTime(reads, now));
  return html`<div class="readout clock">${lines}</div>`;
}

/** `readouts` are in the order of their buttons. While HA's editor has the badges, only those show. */
export function renderBadges(
  reads: Reads,
  badges: ViewPart[],
  isEditing: boolean,
): { content: unknown[]; readouts: Readout[] } {
  const readouts: Readout[] = [];
  const content = badges.map((badge) => {
    const { config } = badge;
    const own = isEditing ? nothing : badge;
    if (!isReadout(config)) return own;
    // HA's badge decides whether its conditions are met, and does so only while it is on the page.
    const judge = (config.visibility ?? config.disabled) ? html`<div hidden>${own}</div>` : nothing;
    const readout = badge.hidden ? undefined : readoutOf(reads, config);
    if (readout) readouts.push(readout);
    const button =
      readout &&
      html`<button class="readout">${labelOverValue(readout.label, readout.value)}</button>`;
    return html`${judge}${button}`;
  });
  return { content, readouts };
}

/** The block in the top corner. Edit mode needs HA's header, so there it opens the settings. */
export function renderCorner(reads: Reads, isEditing: boolean, viewIndex: number): TemplateResult {
  if (isEditing) {
    const open = (): void => openDashboardSettings({ viewIndex });
    return html`<button class="corner" aria-label=${t('settings.title')} @click=${open}>
      <ha-icon icon="mdi:cog"></ha-icon><span>${t('settings.title')}</span>
    </button>`;
  }
  const isOn = reads.watch(isFullScreen);
  const label = t(isOn ? 'frame.exit_full_screen' : 'frame.full_screen');
  const icon = isOn ? 'mdi:fullscreen-exit' : 'mdi:fullscreen';
  return html`<button class="corner" aria-label=${label} @click=${toggleFullScreen}>
    <ha-icon .icon=${icon}></ha-icon><span>${label}</span>
  </button>`;
}

export function renderConnection(reads: Reads): unknown {
  const since = reads.watch(connectionLost);
  if (since === undefined) return nothing;
  const time = formatMoment(reads, since);
  return html`<div class="lost" role="alert">${t('frame.connection_lost', { time })}</div>`;
}

export const renderBack = (goBack: () => void): TemplateResult =>
  html`<button class="back" aria-label=${t('frame.back')} @click=${goBack}>
    <i class="arrow"></i><span>${t('frame.back')}</span>
  </button>`;
