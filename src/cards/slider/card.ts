import { html } from 'lit';
import type { GestureActions } from '../../config/action-fields.js';
import { entityName } from '../../hass/entity.js';
import type { CardConfig, GridOptions, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { toneOf } from '../../theme/color.js';
import { cssLength, cssSides, styleText } from '../../theme/css.js';
import { ShapeCard } from '../shared/shape/shape-card.js';
import { backdropStyle, renderBackground } from '../shared/shape/surface.js';
import { renderTexts, rowOf } from '../shared/shape/text-layer.js';
import { textsOf } from '../shared/shape/texts.js';
import { fractionOf } from '../../core/range.js';
import { controlOf, type Control, isUnavailable, suggestEntity } from '../../hass/domains/index.js';
import { renderGauge, renderPills } from './tracks.js';
import { sliderDefinition } from './definition.js';
import type { SliderConfig } from './schema.js';
import { SliderController } from '../shared/sliding/slider-controller.js';
import { sliderStyles, pillAndGaugeStyles } from './styles.js';
import { describeValue, isName, withDefaultPosition } from './texts.js';
import { trackStyles } from '../shared/sliding/styles.js';
import { renderTrack, fractionAt, withUnit } from '../shared/sliding/track.js';

export class LCARdSSlider extends ShapeCard<SliderConfig> {
  static override definition = sliderDefinition;
  static override styles = [ShapeCard.styles, trackStyles, pillAndGaugeStyles, sliderStyles];

  static getStubConfig(hass?: HomeAssistant): Omit<CardConfig, 'type'> {
    const ids = Object.keys(hass?.states ?? {});
    return { entity: suggestEntity('slide', ids) ?? '' };
  }

  private readonly slider = new SliderController(() => this.requestUpdate());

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
    const control = controlOf(entity, config.control);
    const scale = {
      min: track.display?.min ?? control.min,
      max: track.display?.max ?? control.max,
    };
    if (!(scale.min < scale.max))
      throw new Error(t('cards.slider.empty_range', { min: scale.min, max: scale.max }));
    this.updateController(control, scale);

    const isLive = !!control.action && !config.control?.locked;
    const valueText = describeValue(config, entity, { ...control, value: slider.value }, reads);
    const texts = textsOf(config, entity, reads, true, valueText).map((text) =>
      withDefaultPosition(text, isVertical),
    );
    const isReadOnly = !control.action && entity && !isUnavailable(entity);
    const trackType = track.type ?? config.preset ?? (isReadOnly ? 'gauge' : 'pills');
    const reading = {
      ...scale,
      fraction: fractionOf(slider.value, scale),
      // A light that is being dragged up from off is as good as on.
      tone: toneOf(entity?.state === 'off' && slider.value ? { ...entity, state: 'on' } : subject),
      subject,
      format: (value: number) => withUnit(reads, value, ''),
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
      renderTrack(
        slider,
        {
          label,
          text: valueText,
          isLive,
          style: trackStyle,
          classes: isVertical !== !!track.invert_fill ? 'backward' : '',
        },
        (trackType === 'gauge' ? renderGauge : renderPills)(style, reading),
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

  private updateController(control: Control, scale: { min: number; max: number }): void {
    const { config, isVertical } = this;
    const invertIfAsked = (value: number): number =>
      config.control?.invert_value ? control.min + control.max - value : value;
    this.slider.state = {
      ...control,
      isVertical,
      value: control.value === undefined ? undefined : invertIfAsked(control.value),
      interval: config.update_interval,
      sounds: config.sounds,
      valueAt(event, track) {
        const fraction = fractionAt(event, track, isVertical);
        return (
          scale.min +
          (config.style?.track?.invert_fill ? 1 - fraction : fraction) * (scale.max - scale.min)
        );
      },
      send: (value) => this.runAction(control.action?.(invertIfAsked(value)) ?? {}),
    };
  }
}
