import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { LCARdSCard } from '../../base/card.js';
import type { GestureTarget } from '../../base/gestures.js';
import { getPath, type Dict, type Path } from '../../core/objects.js';
import type { Unsubscribe } from '../../core/signal.js';
import { performAction } from '../../hass/actions.js';
import type { CardConfig, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { holdLook } from '../../look/index.js';
import { connectionLost, holdWall, isFullScreen, toggleFullScreen } from '../../wall/index.js';
import { classNames } from '../shared/class-names.js';
import { renderBar } from './bars.js';
import { formatDay, formatMoment, formatTime } from './clock.js';
import { frameDefinition } from './definition.js';
import type { Lovelace, ViewPart } from './lovelace.js';
import { columnLimit, fittingFontSize, metricsFor, type Metrics } from './metrics.js';
import { cameFromInside, listedViews, litView, viewTitle } from './navigation.js';
import { checkOptions, evaluateOptions, type CheckedOptions } from './options.js';
import { isReadout, readoutOf, type Readout } from './readouts.js';
import type { FrameOptions } from './schema.js';
import { Sections } from './sections.js';
import { Sidebar } from './sidebar.js';
import { FrameSize } from './size.js';
import { frameStyles } from './styles.js';
import { Trim } from './trim.js';
import { trimStyles } from './trim.styles.js';

const NO_BADGES: ViewPart[] = [];

/** The view type `custom:lcards-frame`. HA builds the sections and badges and keeps them current. */
export class FrameView extends LCARdSCard {
  static override definition = frameDefinition;
  static override styles = [LCARdSCard.styles, frameStyles, trimStyles];
  static override properties = {
    lovelace: { attribute: false },
    index: { attribute: false },
    path: { attribute: false },
    narrow: { attribute: false },
    isStrategy: { attribute: false },
    cards: { attribute: false },
    badges: { attribute: false },
    sections: { attribute: false },
  };

  lovelace?: Lovelace;
  index = 0;
  path?: Path;
  narrow = false;
  isStrategy = false;
  cards: HTMLElement[] = [];
  badges: ViewPart[] = [];
  sections: ViewPart[] = [];

  private view: Dict = {};
  private checked?: CheckedOptions;
  private readouts: Readout[] = [];
  private releases: Unsubscribe[] = [];
  private readonly size = new FrameSize(this);
  private readonly sidebar = new Sidebar(this, (path) => this.navigate(path));
  private readonly content = new Sections(this);
  private readonly trim = new Trim(this);

  constructor() {
    super();
    for (const type of ['section-visibility-changed', 'badge-visibility-changed']) {
      // A part can hide as the frame attaches it, and Lit drops updates asked for while it draws.
      this.addEventListener(type, () => queueMicrotask(() => this.requestUpdate()));
    }
  }

  /** A faulty option must not take the view's cards, or the means to edit them, off the screen. */
  override setConfig(config: CardConfig): void {
    this.view = config;
    this.checked = undefined;
    super.setConfig({ type: config.type });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.releases = [holdLook(), holdWall(this)];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const release of this.releases.splice(0)) release();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('lovelace')) this.checked = undefined;
  }

  protected override _handleHassUpdate(hass: HomeAssistant): void {
    this.content.setHass(hass);
  }

  protected override _actionsAt(event: Event): GestureTarget | undefined {
    return this.targetAt(event, 'button.readout', this.readouts);
  }

  private get isEditing(): boolean {
    return !!this.lovelace?.editMode;
  }

  private get views(): Dict[] {
    return this.lovelace?.config?.views ?? [];
  }

  protected override _renderCard(): TemplateResult {
    const { reads, view, views } = this;
    const ofDashboard = getPath(this.lovelace?.config, ['lcards', 'frame']);
    const { written, problems } = (this.checked ??= checkOptions(ofDashboard, view.frame));
    const options = evaluateOptions(written, this.templateScope(), reads);
    const metrics = metricsFor(this.size.value, options.scale);
    const limit = columnLimit(metrics.contentWidth, view.max_columns);
    const columns = Math.min(limit, this.wantedColumns());
    const dashboard = reads.get('panelUrl');
    const links = listedViews(views, reads.get('user')?.id);
    const lit = litView(views, dashboard, this.index);
    const title = viewTitle(view, this.index);
    const label = options.label ?? String(this.lovelace?.config?.title ?? '');
    const { form, scale, side, gutter, contentWidth } = metrics;
    return html`<div class="screen">
      <div
        class=${classNames('frame', form, scale !== 1 && 'scaled')}
        style="--frame-scale:${scale};--frame-side:${side}px;--frame-gutter:${gutter}px;--frame-content:${contentWidth}px;--frame-segments:${Math.max(columns, 2)}"
      >
        ${renderBar('upper', columns, 3)}${renderBar('lower', columns, 4)}
        ${renderBar('foot', columns, 2)}
        <i class="spine"></i>
        ${this.renderFullScreen()}
        <div class="label" style="--frame-size:${fittingFontSize(label, side - 44, 12, 18)}">${label}</div>
        ${this.renderHead(title, options, metrics)} ${view.subview ? this.renderBack() : nothing}
        ${this.sidebar.render(links, lit, !!view.subview, dashboard, metrics)}
        <div class="scroller" role="region" aria-label=${title} tabindex="0">
          <div class="page" style="--frame-columns:${columns}">
            <div class="trim" aria-hidden="true"></div>
            ${problems.map((each) => html`<div class="lcards-error" role="alert">${each}</div>`)}
            ${this.renderContent(limit, options.trim && !problems.length ? columns : 0)}
          </div>
        </div>
        ${this.renderConnection()}
        ${options.status ? html`<div class="status"><span>${options.status}</span></div>` : nothing}
      </div>
    </div>`;
  }

  /** As many columns as the visible sections span. HA adds one for its "new section" button. */
  private wantedColumns(): number {
    const spans = this.sections
      .filter((section) => !section.hidden)
      .reduce((sum, section) => sum + (Number(section.config?.column_span) || 1), 0);
    return Math.max(1, spans + Number(this.isEditing), this.isEditing ? 0 : this.cards.length);
  }

  private renderHead(title: string, { clock }: FrameOptions, { form, contentWidth }: Metrics) {
    const { reads } = this;
    const [room, largest] = {
      wide: [contentWidth * 0.42, 64],
      low: [contentWidth * 0.42, 48],
      tall: [contentWidth - 130, 60],
      compact: [contentWidth - 130, 40],
    }[form] as [number, number];
    const size = fittingFontSize(title, room, 18, largest);
    const time = (): TemplateResult =>
      html`<div class="readout clock">
        <small>${formatDay(reads, reads.now())}</small><b>${formatTime(reads, reads.now())}</b>
      </div>`;
    return html`<div class="head">
      <h1 style="--frame-size:${size};--frame-room:${room}px">${title}</h1>
      ${clock ? time() : nothing}
      <div class="readouts">${this.renderBadges()}</div>
    </div>`;
  }

  /** In edit mode HA's own badges go to its sections view, which has the controls for them. */
  private renderBadges(): unknown[] {
    this.readouts = [];
    return this.badges.map((badge) => {
      const own = this.isEditing ? nothing : badge;
      if (!isReadout(badge.config)) return own;
      // HA's badge stays on the page unseen, because it decides whether its conditions are met.
      const judge = html`<div hidden>${own}</div>`;
      return html`${judge}${badge.hidden ? nothing : this.renderReadout(badge.config)}`;
    });
  }

  private renderReadout(badge: Dict & { entity: string }): TemplateResult {
    const readout = readoutOf(this.reads, badge);
    this.readouts.push(readout);
    return html`<button class="readout"><small>${readout.label}</small><b>${readout.value}</b></button>`;
  }

  /** Edit mode needs HA's header, so there the corner is only a block. */
  private renderFullScreen(): TemplateResult {
    if (this.isEditing) return html`<i class="corner"></i>`;
    const isOn = this.reads.watch(isFullScreen);
    const label = t(isOn ? 'frame.exit_full_screen' : 'frame.full_screen');
    return html`<button class="corner" aria-label=${label} @click=${toggleFullScreen}>
      <ha-icon icon=${isOn ? 'mdi:fullscreen-exit' : 'mdi:fullscreen'}></ha-icon><span>${label}</span>
    </button>`;
  }

  private renderConnection(): unknown {
    const since = this.reads.watch(connectionLost);
    if (since === undefined) return nothing;
    const time = formatMoment(this.reads, since);
    return html`<div class="lost" role="alert">${t('frame.connection_lost', { time })}</div>`;
  }

  private renderBack(): TemplateResult {
    return html`<button class="back" aria-label=${t('frame.back')} @click=${this.goBack}>
      <i class="arrow"></i><span>${t('frame.back')}</span>
    </button>`;
  }

  private renderContent(limit: number, trimColumns: number): TemplateResult {
    const { content, isEditing, sections } = this;
    const element = content.element(this.view, limit, isEditing ? this.badges : NO_BADGES);
    // HA's sections view shows cards that are in no section only in edit mode.
    const cards = isEditing && !content.isMissing ? [] : this.cards;
    const loose = content.isMissing ? [...sections, ...cards] : cards;
    const isLoading = element.localName === 'hui-view' && !content.isMissing;
    this.trim.surround([...sections, ...cards], isEditing || isLoading ? 0 : trimColumns);
    return html`<div class="sections">${element}</div>
      <div class="loose">${loose}</div>`;
  }

  private navigate(path: string): void {
    const action = { action: 'navigate', navigation_path: path } as const;
    void performAction(action, { from: this, hass: this.hass });
  }

  private readonly goBack = (): void => {
    const { back_path: backPath } = this.view;
    if (typeof backPath === 'string' && backPath) this.navigate(backPath);
    else if (cameFromInside()) history.back();
    else this.navigate(`/${this.hass.panelUrl}`);
  };
}
