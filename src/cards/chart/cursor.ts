import { html, nothing, render, type ReactiveController, type ReactiveControllerHost } from 'lit';
import { own } from '../../core/objects.js';
import type { Signal, Unsubscribe } from '../../core/signal.js';
import { styleText } from '../../theme/css.js';
import { keepUnitCase } from '../shared/unit-case.js';
import type { Canvas, Probe, Readout, ReadoutRow } from './draw/figure.js';
import { patternText } from './format.js';

/** A finger hides what it points at, so the values stay for a while after it has lifted. */
const LINGER_MS = 5000;
const KEY_STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, Home: -1e6, End: 1e6 };

function rowText(
  { reads, style }: Canvas,
  { time, heading = '' }: Readout,
  row: ReadoutRow,
): string {
  const format = style.formatters?.tooltip;
  // A format that brings its own unit gets the bare number.
  const value = /\{y\}\s*[^\s,:;)]/.test(format ?? '')
    ? (/^[-−]?[\d.,’\s]*\d/.exec(row.text)?.[0] ?? row.text)
    : row.text;
  return (format ?? '{y}').replace(
    /\{(x|y|seriesName)(?:\|([^}]*))?\}/g,
    (_, name, pattern?: string) => {
      if (name !== 'x') return name === 'y' ? value : row.name;
      return pattern && time !== undefined ? patternText(reads, time, pattern) : heading;
    },
  );
}

function drawReadout(canvas: Canvas, readout: Readout): unknown {
  const { x, line, heading, rows } = readout;
  const { formatters, display } = canvas.style;
  const side =
    x > canvas.width / 2 ? { right: `${canvas.width - x + 10}px` } : { left: `${x + 10}px` };
  const dot = ({ y, color }: ReadoutRow): unknown =>
    y === undefined
      ? nothing
      : html`<i class="dot" style=${styleText({ left: `${x}px`, top: `${y}px`, background: color })}></i>`;
  const row = (each: ReadoutRow): unknown =>
    html`<div class="row" style=${styleText({ '--color': each.color })}><span>${keepUnitCase(each.name)}</span> <b>${rowText(canvas, readout, each)}</b></div>`;
  const hasHeading = heading && !formatters?.tooltip?.includes('{x');
  return html`
    ${line ? html`<i class="rule" style=${styleText({ left: `${x}px`, top: `${line[0]}px`, height: `${line[1] - line[0]}px` })}></i>` : nothing}
    ${rows.map(dot)}
    <div class="readout ${display?.tooltip?.theme ?? 'dark'}" style=${styleText(side)}>
      ${hasHeading ? html`<div class="when">${heading}</div>` : nothing} ${rows.map(row)}
    </div>
  `;
}

/** The cursor, for mouse, touch and keyboard. It draws in a layer of its own, so the figure rests. */
export class Cursor implements ReactiveController {
  private shown?: { canvas: Canvas; probe: Probe; place: Signal<number | undefined> };
  private stopListening?: Unsubscribe;
  private linger?: ReturnType<typeof setTimeout>;
  /** Whether this chart, and not another of its group, put the cursor where it is. */
  private isOwn = false;

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  /** What the cursor reads from now on. Without a figure there is none. */
  follow(shown?: Cursor['shown']): void {
    if (shown?.place !== this.shown?.place) {
      this.hide();
      this.stopListening?.();
      this.stopListening = shown?.place.subscribe(() => this.hostUpdated());
    }
    this.shown = shown;
  }

  hostUpdated(): void {
    const layer = this.host.shadowRoot?.querySelector<HTMLElement>('.cursor');
    const place = this.shown?.place.value;
    if (!layer || (place === undefined && !layer.firstElementChild)) return;
    const readout = place === undefined ? undefined : this.shown?.probe.read(place);
    render(readout && this.shown ? drawReadout(this.shown.canvas, readout) : nothing, layer);
  }

  handleEvent(event: PointerEvent | KeyboardEvent | FocusEvent): void {
    const { shown } = this;
    if (!shown) return;
    const stage = event.currentTarget as HTMLElement;
    if (event instanceof KeyboardEvent) {
      const steps = own(KEY_STEPS, event.key);
      if (event.key === 'Escape') this.hide();
      if (!steps) return;
      event.preventDefault();
      const { probe, place } = shown;
      const isJump = Math.abs(steps) > 1;
      this.show(
        probe.move(place.value ?? (isJump ? probe.move(undefined, 0) : undefined), steps),
        stage,
        true,
      );
    } else if (event.type === 'pointermove' || event.type === 'pointerdown') {
      const { clientX, clientY } = event as PointerEvent;
      const { left, top, width } = stage.getBoundingClientRect();
      // A frame may scale its cards.
      const scale = shown.canvas.width / width;
      this.show(
        shown.probe.placeAt((clientX - left) * scale, (clientY - top) * scale),
        stage,
        false,
      );
    } else if (event.type === 'pointerleave' && (event as PointerEvent).pointerType !== 'mouse') {
      clearTimeout(this.linger);
      this.linger = setTimeout(() => this.hide(), LINGER_MS);
    } else this.hide();
  }

  private show(place: number | undefined, stage: HTMLElement, isSpoken: boolean): void {
    clearTimeout(this.linger);
    stage.querySelector('.cursor')?.setAttribute('aria-live', isSpoken ? 'polite' : 'off');
    this.isOwn = true;
    this.shown?.place.set(place);
  }

  private hide(): void {
    clearTimeout(this.linger);
    if (this.isOwn) this.shown?.place.set(undefined);
    this.isOwn = false;
  }
}
