import { html, nothing, type CSSResultGroup } from 'lit';
import type { GestureActions } from '../../../config/action-fields.js';
import { entityName } from '../../../hass/entity.js';
import { withMapOptions, type Subject } from '../../../theme/by-state.js';
import { cssLength, styleText } from '../../../theme/css.js';
import { LCARdSCard } from '../../../base/card.js';
import { baseStyles, fillingStyles } from '../../../base/card.styles.js';
import { hasGestures, type GestureTarget } from '../../../base/gestures.js';
import { withDefaultTap, classifyState, isOffState } from '../../../hass/domains/index.js';
import { classNames } from '../class-names.js';
import { TextFit } from '../text-fit/controller.js';
import { filterDefinition, filterStyle } from './filters.js';
import { surfaceStyles, textStyles } from './styles.js';
import { borderStyle, limitsStyle, type Surface } from './surface.js';
import type { ShapeConfig, Text } from './texts.js';

/** A shape with texts on it that answers gestures as a whole: the button, elbow and slider. */
export class ShapeCard<C extends ShapeConfig> extends LCARdSCard<C> {
  static override styles: CSSResultGroup = [baseStyles, fillingStyles, surfaceStyles, textStyles];

  private readonly shapeTextFit = new TextFit(this, '.face');

  protected get actions(): GestureActions {
    return withDefaultTap(
      this.config,
      this.config.entity,
      (id) => this.hass.states[id],
      () => this.hass.services,
    );
  }

  protected override get subject(): Subject {
    return withMapOptions(super.subject, this.config);
  }

  protected override _actionsAt(_event: Event): GestureTarget | undefined {
    return { actions: this.actions };
  }

  /** Draws the card. `isControl` is false where its parts, or a parent card, take the input. */
  protected renderSurface(surface: Surface, texts: Text[], isControl = true): unknown {
    const { config, actions, _entity: entity } = this;
    this.shapeTextFit.sureAt = surface.fitsAt;
    const isLive = isControl && hasGestures(actions);
    const isSwitch = isLive && entity && actions.tap_action?.action === 'toggle';
    const isOn = entity && classifyState(entity) === 'active';
    const height = this._toPxInt(config.height ?? config.min_height);
    const style = styleText({
      ...borderStyle(config, this.subject),
      ...limitsStyle(config),
      'flex-basis': cssLength(config.min_height ?? surface.minHeight),
      '--height': surface.classes.includes('scaling') && !!height && `${height}px`,
      opacity: config.style?.opacity,
      ...surface.style,
    });
    const label =
      isLive && !texts.length && (entity ? entityName(entity) : (config.id ?? this.localName));
    const classes = classNames(
      'face',
      surface.classes,
      !surface.isFlat && 'layered',
      isLive && 'live',
    );
    return html`<div
      class=${classes}
      style=${style + filterStyle(config.filters)}
      role=${isLive ? 'button' : nothing}
      tabindex=${isLive ? 0 : nothing}
      aria-label=${label || nothing}
      aria-pressed=${isSwitch && (isOn || isOffState(entity.state)) ? isOn : nothing}
    >${surface.content}${config.filters && filterDefinition(config.filters)}</div>`;
  }
}
