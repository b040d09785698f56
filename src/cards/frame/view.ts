import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { LCARdSCard } from '../../base/card.js';
import type { GestureTarget } from '../../base/gestures.js';
import { warnOnce } from '../../core/log.js';
import { clamp, getPath, type Dict, type Path } from '../../core/objects.js';
import type { Unsubscribe } from '../../core/signal.js';
import { performAction } from '../../hass/actions.js';
import type { CardConfig, HomeAssistant } from '../../hass/types.js';
import { holdLook } from '../../look/index.js';
import { holdWall } from '../../wall/index.js';
import { classNames } from '../shared/class-names.js';
import { renderBars } from './bars.js';
import { compactStyles } from './compact.styles.js';
import { frameDefinition } from './definition.js';
import {
  areCrowded,
  renderBack,
  renderBadges,
  renderClock,
  renderConnection,
  renderCorner,
  renderLabel,
  renderTitle,
} from './head.js';
import type { Lovelace, ViewPart } from './lovelace.js';
import { columnLimit, FLAT_HEIGHT, metricsFor } from './metrics.js';
import { cameFromInside, listedViews, litView, textOf, viewTitle } from './navigation.js';
import { checkOptions, evaluateOptions, type CheckedOptions } from './options.js';
import type { Readout } from './readouts.js';
import { Sections } from './sections.js';
import { Sidebar } from './sidebar.js';
import { FrameSize } from './size.js';
import { frameStyles } from './styles.js';
import { Trim } from './trim.js';
import { trimStyles } from './trim.styles.js';

const NO_BADGES: ViewPart[] = [];

const spanOf = (section: ViewPart): number => Number(section.config?.column_span) || 1;

/** The view type `custom:lcards-frame`. HA builds the sections and badges and keeps them current. */
export class FrameView extends LCARdSCard {
  static override definition = frameDefinition;
  static override styles = [LCARdSCard.styles, frameStyles, compactStyles, trimStyles];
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
    this.takesPatches = false;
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
    const { reads, view, views, isEditing } = this;
    const ofDashboard = getPath(this.lovelace?.config, ['lcards', 'frame']);
    const { written, problems } = (this.checked ??= checkOptions(ofDashboard, view.frame));
    problems.forEach(warnOnce);
    const options = evaluateOptions(written, this.templateScope(), reads);
    const metrics = metricsFor(this.size.value, options.scale);
    const { form, scale, side, gutter, contentWidth, height } = metrics;
    const columns = clamp(this.wantedColumns(), 1, columnLimit(contentWidth, view.max_columns));
    const segments = Math.max(columns, 2);
    const user = reads.get('user');
    const dashboard = reads.get('panelUrl');
    const links = listedViews(views, user?.id);
    const lit = litView(views, dashboard, this.index);
    const title = viewTitle(view, this.index);
    const badges = renderBadges(reads, this.badges, isEditing);
    this.readouts = badges.readouts;
    const hasCascade = !!options.cascade && form !== 'compact';
    const errors = (user?.is_admin ? problems : []).map(
      (problem) => html`<div class="lcards-error" role="alert">${problem}</div>`,
    );
    const lengths = styleMap({
      '--frame-scale': scale,
      '--frame-side': `${side}px`,
      '--frame-gutter': `${gutter}px`,
      '--frame-content': `${contentWidth}px`,
      '--frame-columns': columns,
      '--frame-segments': segments,
    });
    return html`<div class="screen">
      <div class=${classNames('frame', form, scale !== 1 && 'scaled', height < FLAT_HEIGHT && 'flat')} style=${lengths}>
        ${renderBars(segments)} ${renderCorner(reads, isEditing, this.index)}
        ${renderLabel(options.label ?? this.dashboardTitle(), metrics)}
        <div class=${classNames('head', hasCascade && 'cascading')}>
          ${renderTitle(title, metrics)} ${options.clock ? renderClock(reads) : nothing}
          <div class=${classNames('readouts', areCrowded(this.readouts, title, metrics) && 'crowded')}>${badges.content}</div>
          ${hasCascade ? html`<lcards-frame-cascade></lcards-frame-cascade>` : nothing}
        </div>
        ${renderConnection(reads)} ${view.subview ? renderBack(this.goBack) : nothing}
        ${this.sidebar.render({ links, lit, isSubview: !!view.subview, dashboard }, metrics)}
        <div class="scroller" role="region" aria-label=${title} tabindex="0">
          <div class="page">
            <div class="trim" aria-hidden="true"></div>
            ${errors}${this.renderContent(columns, options.trim)}
          </div>
        </div>
        ${options.status ? html`<div class="status"><span>${options.status}</span></div>` : nothing}
      </div>
    </div>`;
  }

  /** Only a config written by hand has a title. HA keeps the one from its dialog with the panel. */
  private dashboardTitle(): string {
    const { reads, lovelace } = this;
    const ofPanel = getPath(reads.get('panels'), [reads.get('panelUrl'), 'title']);
    return textOf(lovelace?.config?.title) || textOf(ofPanel);
  }

  /** What the visible sections span. HA adds a column for its sidebar, and one for "new section". */
  private wantedColumns(): number {
    const spans = this.sections
      .filter((section) => !section.hidden)
      .reduce((sum, section) => sum + spanOf(section), 0);
    return spans + Number(this.isEditing) + Number(!!this.view.sidebar) || this.cards.length;
  }

  private renderContent(columns: number, wantsTrim: boolean): TemplateResult {
    const { content, isEditing, sections, view } = this;
    // In edit mode the badges go to HA's sections view, which has the controls for them.
    const element = content.element(view, isEditing ? this.badges : NO_BADGES);
    const isMissing = content.status === 'missing';
    // HA's sections view shows cards that are in no section only in edit mode.
    const cards = isEditing && !isMissing ? [] : this.cards;
    const unplaced = (isMissing ? sections : []).map(
      (section) =>
        html`<div style="grid-column:span ${Math.min(spanOf(section), columns)}" ?hidden=${section.hidden}>${section}</div>`,
    );
    // Trim knows only where sections and cards are, so it would lie under these parts of HA's.
    const hasOtherParts =
      view.sidebar ?? view.footer ?? (!sections.length && getPath(view, ['header', 'card']));
    const hasTrim = wantsTrim && !isEditing && !hasOtherParts && content.status !== 'loading';
    this.trim.surround([...sections, ...cards], hasTrim ? columns : 0);
    return html`<div class="sections">${element}</div>
      <div class="loose">${unplaced}${cards}</div>`;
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
