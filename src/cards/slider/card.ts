import { html } from 'lit';
import type { GestureActions } from '../../config/action-fields.js';
import { refuse } from '../../config/errors.js';
import { entityName } from '../../hass/entity.js';
import type { CardConfig, GridOptions, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { toneOf } from '../../theme/color.js';
import { cssLength, cssSides, styleText } from '../../theme/css.js';
import { ShapeCard } from '../shared/shape/shape-card.js';
import { backdropStyle, renderBackground } from '../shared/shape/surface.js';
import { renderTexts, rowOf } from '../shared/shape/text-layer.js';
import { textsOf } from '../shared/shape/texts.js';
import type { Range } from '../../core/range.js';
import {
  classifyState,
  controlOf,
  isUnavailable,
  suggestEntity,
  type Control,
} from '../../hass/domains/index.js';
import { invertControl } from './invert.js';
import { renderGauge, renderPills, scaleHolding } from './tracks.js';
import { sliderDefinition } from './definition.js';
import type { SliderConfig } from './schema.js';
import { sliderStyles, pillAndGaugeStyles } from './styles.js';
import { describeValue, isName, withDefaultPosition } from './texts.js';
import { trackStyles } from '../shared/sliding/styles.js';
import { fractionAt, isRightToLeft, Track } from '../shared/sliding/track.js';
import { numberText } from '../shared/sliding/value-text.js';

type Scale = Pick<Range, 'min' | 'max'>;

export class LCARdSSlider extends ShapeCard<SliderConfig> {
  static override definition = sliderDefinition;
  static override styles = [ShapeCard.styles, trackStyles, pillAndGaugeStyles, sliderStyles];

  static getStubConfig(hass?: HomeAssistant): Omit<CardConfig, 'type'> {
    const ids = Object.keys(hass?.states ?? {});
    return { entity: suggestEntity('slide', ids) ?? '' };
  }

  private readonly slider = new Track(() => this.requestUpdate());

  override getCardSize(): number | Promise<number> {
    return this.isVertical && !this.config.height ? 4 : super.getCardSize();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.slider.stop();
  }

  protected override _gridDefaults(): GridOptions {
    const { height, min_height, style } = this.config ?? {};
    const isSized = height ?? min_height ?? (!this.isVertical && style?.track?.height);
    const { columns, rows } = this.isVertical ? { columns: 3, rows: 4 } : { columns: 12, rows: 1 };
    return { columns, rows: isSized ? 'auto' : rows, min_columns: 2, min_rows: 1 };
  }

  /** A slider has no default tap: beside the track, only the configured actions run. */
  protected override get actions(): GestureActions {
    return this.config;
  }

  protected override _renderCard(): unknown {
    const { config, reads, subject, slider, isVertical, _entity: entity } = this;
    const { style = {} } = config;
    const { track = {} } = style;
    const { temperature: temperatureUnit } = reads.get('config').unit_system;
    const control = controlOf(entity, { ...config.control, temperatureUnit });
    const scale = this.scaleOf(control);
    this.toggleAttribute('vertical', isVertical);
    this.updateTrack(control, scale);

    const isLive = !!control.action && !config.control?.locked;
    const valueText = describeValue(slider, entity, reads);
    const texts = textsOf(config, entity, reads, true, valueText).map((text) =>
      withDefaultPosition(text, isVertical),
    );
    const isReadOnly = !control.action && entity && !isUnavailable(entity);
    // A lock or a person has no amount to put on a scale, so it gets one bar in its colour.
    const hasNoAmount =
      isReadOnly &&
      control.value === undefined &&
      !control.attribute &&
      !control.unit &&
      classifyState(entity) !== 'unavailable';
    const usualType = isReadOnly ? 'gauge' : 'pills';
    const trackType =
      track.type ?? config.preset ?? (control.states || hasNoAmount ? 'shaped' : usualType);
    const { states: [, raised = 'on'] = [] } = control;
    const isRaised = slider.value && (entity?.state === 'off' || entity?.state === 'closed');
    const reading = {
      ...scale,
      ...(hasNoAmount && trackType === 'shaped' ? { from: 0, to: 1 } : slider.filled),
      // A light that is being dragged up from off is as good as on.
      tone: toneOf(isRaised ? { ...entity, state: raised } : subject),
      subject,
      format: (value: number) => numberText(reads, value, { ...control, digits: undefined }),
    };
    const textRowHeight = (row: string): number =>
      texts.some((text) => rowOf(text.position) === row) ? 22 : 0;
    const trackStyle = styleText({
      margin: cssSides(
        track.margin ?? { top: textRowHeight('top'), bottom: textRowHeight('bottom') },
      ),
      [isVertical ? 'max-width' : 'height']: cssLength(track.height),
      'align-self': !isVertical && track.height !== undefined && 'center',
    });
    const label = texts.find(isName)?.content ?? (entity ? entityName(entity) : config.entity);
    const content = [
      renderBackground(config, subject),
      slider.render(
        { label, text: valueText, isLive, style: trackStyle },
        trackType === 'gauge'
          ? renderGauge(style, reading)
          : renderPills(style, reading, trackType === 'shaped'),
      ),
      html`<div class="texts">${renderTexts(texts, subject)}</div>`,
    ];
    const backdrop = backdropStyle(config, subject);
    const edge = !!(backdrop.background ?? style.border?.width) && '8px';
    const surfaceStyle = { ...backdrop, '--edge': edge, padding: edge && `0 ${edge}` };
    const thickness = isVertical
      ? 0
      : this._toPxInt(track.height) + textRowHeight('top') + textRowHeight('bottom');
    return this.renderSurface(
      {
        classes: '',
        style: surfaceStyle,
        content,
        minHeight: isVertical ? 200 : Math.max(56, thickness),
      },
      texts,
      false,
    );
  }

  private get isVertical(): boolean {
    return this.config?.orientation === 'vertical';
  }

  private scaleOf(control: Control): Scale {
    const { control: given, style } = this.config;
    const display = control.states ? undefined : style?.track?.display;
    const { min = control.min, max = control.max } = display ?? {};
    const isConfigured = (display?.min ?? display?.max ?? given?.min ?? given?.max) !== undefined;
    if (isConfigured && !(min < max)) refuse([], t('cards.slider.empty_range', { min, max }));
    return isConfigured || control.action ? { min, max } : scaleHolding(control);
  }

  private updateTrack(control: Control, scale: Scale): void {
    const { config, isVertical, reads } = this;
    const { invert_fill: isInverted, display } = config.style?.track ?? {};
    const isMirrored = !isVertical && isRightToLeft();
    const isFlipped = isMirrored !== !!isInverted;
    // `config` has the default filled in, which suits only some entities.
    const hasOwnInterval = this.templateScope().config.update_interval !== undefined;
    this.slider.update({
      control: config.control?.invert_value ? invertControl(control) : control,
      entity: this._entity,
      reads,
      scale,
      unit: display?.unit ?? (config.control?.invert_value ? control.unit : undefined),
      isVertical,
      isMirrored,
      isBackward: isVertical !== isFlipped,
      interval: hasOwnInterval ? config.update_interval : undefined,
      sounds: config.sounds,
      valueAt(event, track) {
        const fraction = fractionAt(event, track, isVertical);
        return scale.min + (isFlipped ? 1 - fraction : fraction) * (scale.max - scale.min);
      },
      run: (action) => this.runAction(action),
    });
  }
}
