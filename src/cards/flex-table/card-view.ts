import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { t } from '../../i18n/index.js';
import { cssLength, styleText } from '../../theme/css.js';
import { keepSwipes } from '../shared/sliding/keep-swipes.js';
import { tableCss } from './styles.js';
import { drawTable, type TableView } from './table-view.js';

export interface CardView extends TableView {
  /** The config's `css` with its templates evaluated. */
  css: Record<string, string>;
  problems: string[];
  /** Entities that the config names and the footer cannot count, as they do not exist. */
  uncounted: string[];
  isLoading: boolean;
  search: string;
  onSearch(search: string): void;
}

const drawSearch = (view: CardView): TemplateResult =>
  html`<div class="search-box">
    <input
      id="search-input"
      class="input"
      type="search"
      autocomplete="off"
      placeholder=${t('cards.table.search')}
      aria-label=${t('cards.table.search')}
      .value=${view.search}
      @input=${(event: Event) => view.onSearch((event.target as HTMLInputElement).value)}
    />
  </div>`;

function drawProblems({ config, model, problems }: CardView): unknown {
  const inFooter = config.display_footer ? model.footer.flatMap((cell) => cell.error ?? []) : [];
  const text = [...problems, ...inFooter].join('\n');
  return text ? html`<div class="problems lcards-error" role="alert">${text}</div>` : nothing;
}

export function drawCard(view: CardView): TemplateResult {
  const { config, css, rows, isLoading, search } = view;
  const emptyText = search.trim() ? t('cards.table.no_matches') : config.empty_text;
  const saysEmpty = emptyText && !rows.length && !isLoading;
  const sheet = guard([config.look, JSON.stringify(css)], () => tableCss(config.look, css));
  return html`<style>${sheet}</style>
    <ha-card
      class="${config.look} ${config.selectable ? 'selectable' : ''}"
      style=${styleText({ 'max-height': cssLength(config.max_height) }) || nothing}
    >
      ${config.title ? html`<h2 class="card-header">${config.title}</h2>` : nothing}
      ${drawProblems(view)} ${config.enable_search ? drawSearch(view) : nothing}
      <div class="frame" aria-busy=${isLoading || nothing} @touchstart=${keepSwipes} @touchmove=${keepSwipes}>${drawTable(view)}</div>
      ${saysEmpty ? html`<p class="empty" role="status">${emptyText}</p>` : nothing}
      ${view.uncounted.length ? html`<p class="empty uncounted" role="status">${t('cards.table.uncounted', { entities: view.uncounted.join(', ') })}</p>` : nothing}
    </ha-card>`;
}
