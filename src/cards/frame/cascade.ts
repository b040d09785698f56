import { css, html, LitElement, type TemplateResult } from 'lit';
import { prefersReducedMotion } from '../../effects/motion.js';
import { randomFigure } from '../shared/cascade/figures.js';
import { CascadePlayer } from '../shared/cascade/player.js';
import { Sight } from '../shared/cascade/sight.js';

const CELL = { width: 42, height: 17 };
/** Fewer columns than this would look like a reading. */
const FEWEST_COLUMNS = 3;
const MOST_COLUMNS = 14;

const OPTIONS = { colors: ['var(--frame-c1)', 'var(--frame-ground)', 'var(--frame-text)'] };

/** Made-up figures, as many as fit in the part of the frame's head that is left empty. */
export class FrameCascade extends LitElement {
  static override styles = css`
    :host {
      position: relative;
    }
    .figures {
      position: absolute;
      inset: 0;
      inset-inline-end: var(--cascade-inset, 0);
      display: grid;
      place-content: center end;
      overflow: hidden;
      color: var(--frame-c1);
      font-size: 14px;
      font-weight: 400;
      line-height: ${CELL.height}px;
      text-align: end;
    }
    .row {
      display: flex;
    }
    span {
      width: ${CELL.width}px;
    }
  `;

  private figures: string[][] = [];
  private readonly player = new CascadePlayer();
  private readonly sight = new Sight(this, () => this.fill());

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.player.stop();
  }

  protected override render(): TemplateResult {
    const rows = this.figures.map(
      (row) => html`<div class="row">${row.map((figure) => html`<span>${figure}</span>`)}</div>`,
    );
    return html`<div class="figures" aria-hidden="true">${rows}</div>`;
  }

  protected override updated(): void {
    const rows = [...this.renderRoot.querySelectorAll('.row')].map((row) => [row]);
    const cascades = prefersReducedMotion() ? [] : [{ options: OPTIONS, rows }];
    this.player.update(cascades, this.sight.isSeen);
  }

  private fill(): void {
    const width = this.renderRoot.querySelector('.figures')?.clientWidth ?? 0;
    const columns = Math.min(Math.floor(width / CELL.width), MOST_COLUMNS);
    const rows = columns < FEWEST_COLUMNS ? 0 : Math.floor(this.clientHeight / CELL.height);
    this.figures = Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, at) => this.figures[row]?.[at] ?? randomFigure('mixed')),
    );
    this.requestUpdate();
  }
}
