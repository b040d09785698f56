import { html, nothing } from 'lit';
import type { ActionConfig } from '../../../config/action-fields.js';
import { fractionOf, type Range } from '../../../core/range.js';
import type { ActionResult } from '../../../hass/actions.js';
import type { Control } from '../../../hass/domains/index.js';
import type { Reads } from '../../../hass/reads.js';
import type { HassEntity } from '../../../hass/types.js';
import { t } from '../../../i18n/index.js';
import { classNames } from '../class-names.js';
import { DEFAULT_INTERVAL } from './fields.js';
import { SliderController, type Point, type SliderState } from './slider-controller.js';
import { numberText, valueText } from './value-text.js';

/** HA sets this from the user's language. */
export const isRightToLeft = (): boolean => document.dir === 'rtl';

/** How far along an element a pointer is: from the left, or from the bottom. */
export function fractionAt(event: Point, track: Element, isVertical?: boolean): number {
  const { left, bottom, width, height } = track.getBoundingClientRect();
  return isVertical ? (bottom - event.clientY) / height : (event.clientX - left) / width;
}

/** What a card tells its track at each render. */
export interface TrackSetup extends Pick<
  SliderState,
  'isVertical' | 'isMirrored' | 'sounds' | 'valueAt' | 'sendsRelease' | 'roundEnds'
> {
  control: Control;
  entity?: HassEntity;
  reads: Reads;
  /** In place of the control's unit. */
  unit?: string;
  /** By default it suits the entity. */
  interval?: number;
  /** The values at the track's two ends, where they are not the control's. */
  scale?: Pick<Range, 'min' | 'max'>;
  /** The low values are at the right, or at the top. */
  isBackward?: boolean;
  run(action: ActionConfig, value?: number): Promise<ActionResult>;
  /** The action for a value, in place of the control's. */
  actionFor?(value: number, isRelease: boolean, low?: number): ActionConfig | undefined;
}

export type End = 'only' | 'lower' | 'upper';

export interface TrackOptions {
  label: string;
  /** What is said in place of the value, where there is none. */
  text?: string;
  isLive: boolean;
  classes?: string;
  style?: string;
  /** For a track that is not straight: what takes the input for an end. */
  grip?(end: End): unknown;
}

/** Binds a control to the input that sets it: one end to move, or the two of a band. */
export class Track {
  private setup!: TrackSetup;
  private readonly upper: SliderController;
  private lower?: SliderController;

  constructor(private readonly onChange: () => void) {
    this.upper = new SliderController(onChange);
  }

  /** The value on show. Of a band, the upper end. */
  get value(): number | undefined {
    return this.upper.value;
  }

  /** The part of the track that is filled, in fractions of its length. */
  get filled(): { from: number; to: number } {
    const { scale = this.setup.control } = this.setup;
    const to = fractionOf(this.value, scale);
    // One end may still show what was asked for when the entity moves the other past it.
    return { from: Math.min(fractionOf(this.lower?.value, scale), to), to };
  }

  /** The value or the band in words; `undefined` while there is none. */
  get text(): string | undefined {
    const { reads, control } = this.setup;
    const [low, high] = [this.lower?.value, this.inWords(this.value)];
    return low === undefined || !high ? high : `${numberText(reads, low, control)} – ${high}`;
  }

  update(setup: TrackSetup): void {
    this.setup = setup;
    const { control } = setup;
    const interval = setup.interval ?? (control.isSlow ? 0 : DEFAULT_INTERVAL);
    const shared = { ...control, ...setup, interval: control.states ? 0 : interval };
    if (control.low === undefined) {
      this.lower?.stop();
      this.lower = undefined;
    } else {
      (this.lower ??= new SliderController(this.onChange)).state = {
        ...shared,
        value: control.low,
        limits: () => ({ max: this.value }),
        send: (low, isRelease) => this.send(this.value ?? low, isRelease, low),
      };
    }
    this.upper.state = {
      ...shared,
      limits: () => (this.lower ? { min: this.lower.value } : control.limits),
      send: (value, isRelease) => this.send(value, isRelease, this.lower?.value),
      onTap: control.isGuarded || control.states ? () => this.onTap() : undefined,
    };
  }

  /** Call when the track leaves the page. */
  stop(): void {
    this.upper.stop();
    this.lower?.stop();
  }

  /** The element that takes the input, and that a screen reader knows the slider by. */
  render(options: TrackOptions, content: unknown): unknown {
    const { isVertical, isBackward } = this.setup;
    const { label, isLive, style, grip } = options;
    const classes = classNames(
      'track',
      options.classes,
      isVertical && 'vertical',
      isBackward && 'backward',
    );
    if (!this.lower || !isLive) {
      const text = options.text ?? this.text;
      const parts = grip && isLive ? [content, grip('only')] : content;
      return this.renderEnd(this.upper, { ...options, text, classes }, parts);
    }
    // Each end of a band takes the input on its side of the band's middle.
    const { from, to } = this.filled;
    const middle = ((from + to) / 2) * 100;
    const [start, end] = isVertical ? ['top', 'bottom'] : ['left', 'right'];
    const [lowSide, highSide] = isBackward ? [end, start] : [start, end];
    const renderSide = (slider: SliderController, name: string, place: string): unknown =>
      this.renderEnd(
        slider,
        {
          label: name,
          text: this.inWords(slider.value),
          isLive,
          classes: classNames('band-end', isVertical && 'vertical'),
          style: grip ? undefined : place,
        },
        grip?.(slider === this.lower ? 'lower' : 'upper'),
      );
    return html`<div class=${classes} style=${style ?? nothing} role="group" aria-label=${label}>${[
      content,
      renderSide(this.lower, t('cards.slider.lower', { label }), `${highSide}:${100 - middle}%`),
      renderSide(this.upper, t('cards.slider.upper', { label }), `${lowSide}:${middle}%`),
    ]}</div>`;
  }

  private renderEnd(
    slider: SliderController,
    { label, text, isLive, classes, style }: TrackOptions,
    content: unknown = nothing,
  ): unknown {
    const { min, max, isVertical } = slider.state;
    const limits = slider.state.limits?.();
    const listener = isLive ? slider : undefined;
    // hass-swipe-navigation leaves the view alone for a swipe that starts on `#slider`.
    return html`<div
      id=${isLive ? 'slider' : nothing}
      class=${classes ?? nothing}
      style=${style ?? nothing}
      role=${isLive ? 'slider' : 'meter'}
      tabindex=${isLive ? 0 : nothing}
      aria-label=${label}
      aria-orientation=${isLive && isVertical ? 'vertical' : nothing}
      aria-valuemin=${limits?.min ?? min}
      aria-valuemax=${limits?.max ?? max}
      aria-valuenow=${slider.value ?? min}
      aria-valuetext=${text ?? nothing}
      @pointerdown=${listener}
      @keydown=${listener}
      @keyup=${listener}
      @blur=${listener}
    >${content}</div>`;
  }

  private inWords(value: number | undefined): string | undefined {
    const { reads, control, entity, unit } = this.setup;
    return value === undefined ? undefined : valueText(reads, value, control, entity, unit);
  }

  private send(value: number, isRelease: boolean, low?: number): Promise<ActionResult> {
    const { setup } = this;
    const action = setup.actionFor
      ? setup.actionFor(value, isRelease, low)
      : setup.control.action?.(value, low);
    return setup.run(action ?? {}, value);
  }

  private onTap(): void {
    if (this.setup.control.isGuarded) void this.setup.run({ action: 'more-info' });
    else this.upper.set(this.value ? 0 : 1);
  }
}
