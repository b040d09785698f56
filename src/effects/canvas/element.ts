import { css, ReactiveElement, type PropertyValues } from 'lit';
import { partOf, SIDES, type Sides } from '../../config/shared-fields.js';
import { deepEqual } from '../../core/objects.js';
import type { Unsubscribe } from '../../core/signal.js';
import { latestHass } from '../../hass/latest.js';
import { Reads } from '../../hass/reads.js';
import { colorFor, forState, type Subject } from '../../theme/color.js';
import { cssLength } from '../../theme/css.js';
import { currentPalette } from '../../theme/palette.js';
import { onFrame } from '../frame-loop.js';
import { reducedMotion } from '../motion.js';
import type { BackgroundAnimation, ShapeTexture } from './fields.js';
import { createLayer, planLayers, type Layer } from './layers.js';

/**
 * Fills its positioned parent with canvas effects. It draws only while it is on screen, and
 * only one frame for somebody who prefers reduced motion.
 */
export class LCARdSEffects extends ReactiveElement {
  static override properties = {
    background: { attribute: false },
    texture: { attribute: false },
    entity: { attribute: false },
    autoInset: { attribute: false },
  };

  static override styles = css`
    :host {
      position: absolute;
      inset: 0;
      overflow: hidden;
      border-radius: inherit;
      pointer-events: none;
    }
    canvas {
      position: absolute;
      width: 100%;
      height: 100%;
    }
  `;

  background?: BackgroundAnimation;
  texture?: ShapeTexture;
  /** For values that follow a state, and for `map_range`. */
  entity: Subject;
  /** What `inset: auto` means on this card. */
  autoInset?: Sides;

  private size = { width: 0, height: 0 };
  private isOnScreen = true;
  private layers: Layer[] = [];
  /** All that the layers were built from. */
  private basis: unknown;
  private reads?: Reads;
  private releases: Unsubscribe[] = [];
  private leaveLoop?: Unsubscribe;

  override connectedCallback(): void {
    super.connectedCallback();
    const resizes = new ResizeObserver(() => {
      this.size = { width: this.clientWidth, height: this.clientHeight };
      this.requestUpdate();
    });
    const sightings = new IntersectionObserver((entries) => {
      this.isOnScreen = entries.pop()?.isIntersecting ?? true;
      this.requestUpdate();
    });
    resizes.observe(this);
    sightings.observe(this);
    const refresh = (): void => this.requestUpdate();
    document.addEventListener('visibilitychange', refresh);
    this.releases = [
      () => resizes.disconnect(),
      () => sightings.disconnect(),
      () => document.removeEventListener('visibilitychange', refresh),
      currentPalette.subscribe(refresh),
      reducedMotion().subscribe(refresh),
      latestHass.subscribe(() => {
        if (latestHass.value && this.reads?.isStale(latestHass.value)) refresh();
      }),
    ];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.releases.splice(0).forEach((release) => release());
    this.animateWhile(false);
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    const { background, texture, entity, style } = this;
    const inset = background?.inset === 'auto' ? this.autoInset : (background?.inset as Sides);
    for (const side of SIDES) style[side] = cssLength(partOf(inset, side)) ?? '';
    style.opacity = String(forState(texture?.opacity, entity) ?? '');
    style.mixBlendMode = texture?.mix_blend_mode ?? '';

    const isShown = this.isConnected && this.isOnScreen && this.size.width * this.size.height > 0;
    if (isShown) this.build();
    const isMoving = this.layers.some(({ isStill }) => !isStill) && !reducedMotion().value;
    this.animateWhile(isShown && isMoving && !document.hidden);
  }

  private build(): void {
    const reads = (this.reads = latestHass.value && new Reads(latestHass.value));
    const { entity, size } = this;
    const plans = planLayers(this.background, this.texture, {
      entity,
      stateOf: (entityId) => reads?.state(entityId),
    });
    const { theme, darkMode } = reads?.get('themes') ?? {};
    const light = JSON.stringify(plans).includes('match-light') && colorFor('match-light', entity);
    const basis = [plans, size, entity?.state, light, currentPalette.value, theme, darkMode];
    if (deepEqual(basis, this.basis)) return;
    this.basis = basis;
    this.layers = plans.map((plan) => createLayer(plan, size, this, entity));
    this.renderRoot.replaceChildren(...this.layers.map(({ canvas }) => canvas));
    this.draw(performance.now());
  }

  private draw(time: number): void {
    for (const layer of this.layers) layer.advance(time);
  }

  private animateWhile(isWanted: boolean): void {
    if (isWanted) this.leaveLoop ??= onFrame((time) => this.draw(time));
    else {
      this.leaveLoop?.();
      this.leaveLoop = undefined;
    }
  }
}
