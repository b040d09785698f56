// HA's sections view and its grid sections, as far as they place cards, with HA's theme variables.
import { css, html, LitElement, type TemplateResult } from 'lit';
import { clamp, type Dict } from '../../../src/core/objects.js';
import type { HuiCard } from '../../../test/support/frontend/hui-card.js';

type Section = HTMLElement & { config: Dict };

const DEFAULT_MAX_COLUMNS = 4;

const spanOf = ({ config }: Section): number => Number(config.column_span) || 1;

function place(card: HuiCard): void {
  const { columns = 12, rows } = card.getGridOptions();
  const hasRows = typeof rows === 'number';
  Object.assign(card.style, {
    gridColumn: columns === 'full' ? '1 / -1' : `span min(${columns}, 12 * var(--column-span))`,
    gridRow: hasRows ? `span ${rows}` : '',
    height: hasRows
      ? `calc(${rows} * (var(--row-height) + var(--card-gap)) - var(--card-gap))`
      : '',
  });
}

export function createSection(config: Dict, cards: HuiCard[]): Section {
  for (const card of cards) {
    place(card);
    // A card learns its size from its config template, which may come later.
    card.addEventListener('card-updated', () => place(card));
  }
  const section = Object.assign(document.createElement('hui-section'), { config });
  section.append(...cards);
  return section;
}

export class SectionsView extends LitElement {
  static override properties = { sections: { attribute: false }, fitting: { state: true } };
  static override styles = css`
    :host {
      display: block;
      --row-gap: var(--ha-view-sections-row-gap, 24px);
      --column-gap: var(--ha-view-sections-column-gap, 32px);
      --column-min-width: var(--ha-view-sections-column-min-width, 320px);
      --column-max-width: var(--ha-view-sections-column-max-width, 500px);
      --row-height: var(--ha-section-grid-row-height, 56px);
      --card-gap: var(--ha-section-grid-row-gap, 8px);
    }
    .columns {
      display: grid;
      grid-template-columns: repeat(var(--column-count), minmax(0, var(--column-max-width)));
      gap: var(--row-gap) var(--column-gap);
      padding: var(--row-gap) var(--column-gap);
      align-items: start;
      justify-content: center;
    }
    .dense { grid-auto-flow: row dense; }
    hui-section {
      display: grid;
      grid-template-columns: repeat(calc(12 * var(--column-span)), minmax(0, 1fr));
      gap: var(--card-gap) var(--ha-section-grid-column-gap, 8px);
    }
    hui-stock-card { height: 100%; }
  `;
  sections: Section[] = [];
  /** How many columns the width has room for. */
  private fitting = 1;
  private config: Dict = {};
  private readonly observer = new ResizeObserver(() => {
    const style = getComputedStyle(this);
    const length = (name: string): number => parseFloat(style.getPropertyValue(name));
    const gap = length('--column-gap');
    const fitting = Math.floor((this.clientWidth - gap) / (length('--column-min-width') + gap));
    // Drawing at once would resize what is being observed, which the browser reports as an error.
    requestAnimationFrame(() => (this.fitting = fitting || 1));
  });

  setConfig(config: Dict): void {
    this.config = config;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
  }

  override render(): TemplateResult {
    const { config, sections } = this;
    const wanted = sections.reduce((sum, section) => sum + spanOf(section), 0);
    const limit = Number(config.max_columns) || DEFAULT_MAX_COLUMNS;
    const count = clamp(Math.min(wanted, this.fitting), 1, limit);
    const placed = sections.map((section) => {
      const [span, rows] = [Math.min(spanOf(section), count), Number(section.config.row_span) || 1];
      return html`<div style="--column-span:${span};grid-area:span ${rows} / span ${span}">${section}</div>`;
    });
    return html`<div class="columns ${config.dense_section_placement ? 'dense' : ''}" style="--column-count:${count}">${placed}</div>`;
  }
}

customElements.define('hui-sections-view', SectionsView);
