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
import { renderGauge, renderPills } from './looks.js';
import { sliderDefinition } from './definition.js';
import type { SliderConfig } from './schema.js';
import { Sliding } from '../shared/sliding/sliding.js';
import { sliderStyles, lookStyles } from './styles.js';
import { describeValue, isName, placed } from './texts.js';
import { trackStyles } from '../shared/sliding/styles.js';
import { renderTrack, fractionAt, withUnit } from '../shared/sliding/track.js';

export class LCARdSSlider extends ShapeCard<SliderConfig> {
  static override definition = sliderDefinition;
  static override styles = [ShapeCard.styles, trackStyles, lookStyles, sliderStyles];

  static getStubConfig(hass?: HomeAssistant): Omit<CardConfig, 'type'> {
    const ids = Object.keys(hass?.states ?? {});
    return { entity: suggestEntity('slide', ids) ?? '' };
  }

  private readonly sliding = new Sliding(() => this.requestUpdate());

  override getCardSize(): number | Promise<number> {
    return this.isVertical && !this.config.height ? 4 : super.getCardSize();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sliding.stop();
  }

  protected override _gridDefaults(): GridOptions {
    const { height, min_height, style } = this.config ?? {};
    const isSized = height ?? min_height ?? (!this.isVertical && style?.track?.height);
    const rows = isSized ? 'auto' : this.isVertical ? 4 : 1;
    return { columns: this.isVertical ? 3 : 12, rows, min_columns: 2, min_rows: 1 };
  }

  /** Beside the track, a tap does only what it is told to. */
  protected override get actions(): GestureActions {
    return this.config;
  }

  protected override _renderCard(): unknown {
    const { config, reads, subject, sliding, isVertical, _entity: entity } = this;
    const { style = {} } = config;
    const { track = {} } = style;
    const control = controlOf(entity, config.control);
    const scale = {
      min: track.display?.min ?? control.min,
      max: track.display?.max ?? control.max,
    };
    if (!(scale.min < scale.max))
      throw new Error(t('cards.slider.empty_range', { min: scale.min, max: scale.max }));
    this.connect(control, scale);

    const isLive = !!control.action && !config.control?.locked;
    const valueText = describeValue(config, entity, { ...control, value: sliding.value }, reads);
    const texts = textsOf(config, entity, reads, true, valueText).map((text) =>
      placed(text, isVertical),
    );
    const isGauge =
      (track.type ??
        config.preset ??
        (control.action || !entity || isUnavailable(entity) ? 'pills' : 'gauge')) === 'gauge';
    const reading = {
      ...scale,
      fraction: fractionOf(sliding.value, scale),
      // A light that is being dragged up from off is as good as on.
      tone: toneOf(entity?.state === 'off' && sliding.value ? { ...entity, state: 'on' } : subject),
      subject,
      format: (value: number) => withUnit(reads, value, ''),
    };
    const room = (row: string): number =>
      texts.some((text) => rowOf(text.position) === row) ? 22 : 0;
    const trackStyle = styleText({
      margin: cssSides(track.margin ?? { top: room('top'), bottom: room('bottom') }),
      [isVertical ? 'max-width' : 'height']: cssLength(track.height),
      'align-self': !isVertical && track.height !== undefined && 'center',
    });
    const label = texts.find(isName)?.content ?? (entity ? entityName(entity) : config.entity);
    const content = [
      renderBackground(config, subject),
      renderTrack(
        sliding,
        {
          label,
          text: valueText,
          isLive,
          style: trackStyle,
          classes: isVertical !== !!track.invert_fill ? 'backward' : '',
        },
        (isGauge ? renderGauge : renderPills)(style, reading),
      ),
      html`<div class="texts">${renderTexts(texts, subject)}</div>`,
    ];
    const backdrop = backdropStyle(config, subject);
    const edge = !!(backdrop.background ?? style.border?.width) && '8px';
    const look = { ...backdrop, '--edge': edge, padding: edge && `0 ${edge}` };
    const thickness = isVertical ? 0 : this._toPxInt(track.height) + room('top') + room('bottom');
    return this.renderFace(
      {
        classes: '',
        style: look,
        content,
        leastHeight: isVertical ? 200 : Math.max(56, thickness),
      },
      texts,
      false,
    );
  }

  private get isVertical(): boolean {
    return this.config?.orientation === 'vertical';
  }

  private connect(control: Control, scale: { min: number; max: number }): void {
    const { config, isVertical } = this;
    const turned = (value: number): number =>
      config.control?.invert_value ? control.min + control.max - value : value;
    this.sliding.slide = {
      ...control,
      isVertical,
      value: control.value === undefined ? undefined : turned(control.value),
      interval: config.update_interval,
      sounds: config.sounds,
      valueAt(event, track) {
        const fraction = fractionAt(event, track, isVertical);
        return (
          scale.min +
          (config.style?.track?.invert_fill ? 1 - fraction : fraction) * (scale.max - scale.min)
        );
      },
      send: (value) => this.runAction(control.action?.(turned(value)) ?? {}),
    };
  }
}
