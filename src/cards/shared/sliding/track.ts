import { html, nothing } from 'lit';
import { formatNumber } from '../../../data/format.js';
import { decimalsFor, unitSuffix } from '../../../hass/domains/index.js';
import type { Reads } from '../../../hass/reads.js';
import type { SliderController } from './slider-controller.js';

export const withUnit = (reads: Reads, value: number, unit: string): string =>
  formatNumber(reads, value, 0, decimalsFor(value, unit)) + unitSuffix(unit);

/** How far along an element a pointer is: from the left, or from the bottom. */
export function fractionAt(event: PointerEvent, track: Element, isVertical?: boolean): number {
  const { left, bottom, width, height } = track.getBoundingClientRect();
  return isVertical ? (bottom - event.clientY) / height : (event.clientX - left) / width;
}

export interface TrackOptions {
  label: string;
  /** The value in words. */
  text: string;
  isLive: boolean;
  classes?: string;
  style?: string;
}

/** The element that takes a slider's input, and that a screen reader knows it by. */
export function renderTrack(
  slider: SliderController,
  { label, text, isLive, classes = '', style }: TrackOptions,
  content: unknown,
): unknown {
  const { min, max, isVertical } = slider.state;
  const listener = isLive ? slider : undefined;
  return html`<div
    class="track ${classes}${isVertical ? ' vertical' : ''}"
    style=${style ?? nothing}
    role=${isLive ? 'slider' : 'meter'}
    tabindex=${isLive ? 0 : nothing}
    aria-label=${label}
    aria-orientation=${isLive && isVertical ? 'vertical' : nothing}
    aria-valuemin=${min}
    aria-valuemax=${max}
    aria-valuenow=${slider.value ?? min}
    aria-valuetext=${text}
    @pointerdown=${listener}
    @keydown=${listener}
    @keyup=${listener}
    @blur=${listener}
  >${content}</div>`;
}
