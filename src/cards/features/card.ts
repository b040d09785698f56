import { html, nothing } from 'lit';
import { asksFirst, namesAction, type ActionResult } from '../../hass/actions.js';
import { entityName } from '../../hass/entity.js';
import type { CardConfig, HassEntity } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { inkOn, resolveColor } from '../../theme/color.js';
import { LCARdSCard } from '../../base/card.js';
import { baseStyles, fillingStyles } from '../../base/card.styles.js';
import type { Gesture, GestureTarget } from '../../base/gestures.js';
import { Optimistic } from '../../base/optimistic.js';
import { fractionOf } from '../../core/range.js';
import {
  controlOf,
  withDefaultTap,
  isUnavailable,
  selectActionOf,
} from '../../hass/domains/index.js';
import { Sliding } from '../shared/sliding/sliding.js';
import { trackStyles } from '../shared/sliding/styles.js';
import { renderTrack, fractionAt, withUnit } from '../shared/sliding/track.js';
import { entryActions, isSameValue, optionsOf, valueOf, type Look } from './entries.js';
import { featureStyles } from './styles.js';
import { boxStyle, renderFace } from './look.js';
import { featureDefinition } from './definition.js';
import type { EntryConfig, FeatureConfig } from './schema.js';

interface Key extends GestureTarget {
  /** For an option of a selector. */
  onTap?: (result: Promise<ActionResult> | undefined) => void;
}

/** A row of buttons, selectors and sliders inside one of HA's own cards. */
export class LCARdSFeature extends LCARdSCard<FeatureConfig> {
  static override definition = featureDefinition;
  static override styles = [baseStyles, fillingStyles, trackStyles, featureStyles];

  static getStubConfig(): CardConfig {
    return { type: 'custom:lcards-feature', entries: [{ icon: 'mdi:power' }] };
  }

  private written?: CardConfig;
  private tileEntity?: string;
  private keys: Key[] = [];
  /** What HA says, for each selector. */
  private readonly values: string[] = [];
  private readonly slidings: Sliding[] = [];
  private readonly choices: Optimistic<string>[] = [];

  set context(context: { entity_id?: string } | undefined) {
    if (!context?.entity_id || context.entity_id === this.tileEntity) return;
    this.tileEntity = context.entity_id;
    if (this.written) this.setConfig(this.written);
  }

  /** Before 2025.6, this is how a tile names its entity. */
  set stateObj(entity: HassEntity | undefined) {
    this.context = entity;
  }

  override setConfig(config: CardConfig): void {
    super.setConfig({ entity: this.tileEntity, ...config });
    this.written = config;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.slidings.forEach((sliding) => sliding.stop());
    this.choices.forEach((choice) => choice.drop());
  }

  protected override _actionsAt(event: Event): GestureTarget | undefined {
    return this.targetAt(event, '.key', this.keys);
  }

  protected override _handleGesture(gesture: Gesture, key: Key): Promise<ActionResult> | undefined {
    const result = super._handleGesture(gesture, key);
    if (gesture === 'tap' && !asksFirst(key.actions.tap_action)) key.onTap?.(result);
    return result;
  }

  protected override _renderCard(): unknown {
    this.keys = [];
    const entries = this.config.entries.map((entry, at) => {
      const entityId = entry.entity ?? this.config.entity;
      const entity = entityId ? this.reads.state(entityId) : undefined;
      if (entry.type === 'slider') return this.renderSlider(entry, at, entityId, entity);
      if (entry.type === 'selector') return this.renderSelector(entry, at, entityId, entity);
      const actions = withDefaultTap(entryActions(entityId, entry), entityId);
      return this.renderKey(entry, entity, { actions, entity: entityId });
    });
    return html`<div class="row">${entries}</div>`;
  }

  private renderKey(
    look: Look,
    entity: HassEntity | undefined,
    key: Key,
    isLit?: boolean,
  ): unknown {
    this.keys.push(key);
    const ink = isLit ? inkOn(resolveColor(look.color, entity)) : undefined;
    const name = look.label
      ? nothing
      : (look.icon?.replace(/^\w+:/, '') ??
        (entity ? entityName(entity) : t('cards.button.unnamed')));
    return html`<div class="key" role="button" tabindex="0" aria-label=${name} aria-pressed=${isLit ?? nothing} style=${boxStyle(look, entity)}>${renderFace(look, entity, ink)}</div>`;
  }

  private renderSelector(
    entry: EntryConfig,
    at: number,
    entityId: string | undefined,
    entity: HassEntity | undefined,
  ): unknown {
    const choice = (this.choices[at] ??= new Optimistic(
      (option) => isSameValue(option, this.values[at] ?? ''),
      () => this.requestUpdate(),
    ));
    const value = (this.values[at] = valueOf(entry, entity));
    const current = choice.value ?? value;
    const select = {
      service: selectActionOf(entityId ?? ''),
      data: { option: 'VALUE' },
    };
    const keys = optionsOf(entry, entity).map((option) => {
      const key: Key = {
        actions: entryActions(entityId, option, entry, select),
        entity: entityId,
        locals: { value: option.option },
        onTap: (result) => result && choice.show(option.option, result),
      };
      return this.renderKey(option, entity, key, isSameValue(option.option, current));
    });
    return html`<div class="group" role="group" style=${boxStyle(entry, entity)}>${keys}</div>`;
  }

  private renderSlider(
    entry: EntryConfig,
    at: number,
    entityId: string | undefined,
    entity: HassEntity | undefined,
  ): unknown {
    const sliding = (this.slidings[at] ??= new Sliding(() => this.requestUpdate()));
    const [min, max] = entry.range ?? [];
    const control = controlOf(entity, {
      attribute: entry.value_attribute?.replace(/^state$/, ''),
      min,
      max,
      step: entry.step,
    });
    const written = entryActions(entityId, entry).tap_action;
    const isWritten = namesAction(written);
    sliding.slide = {
      ...control,
      interval: asksFirst(written) ? 0 : (entry.update_interval ?? 250),
      sounds: this.config.sounds,
      valueAt: (event, track) =>
        control.min + fractionAt(event, track) * (control.max - control.min),
      send: (value) =>
        this.runAction((isWritten && written) || { ...written, ...control.action?.(value) }, {
          entity: entityId,
          value,
        }),
    };
    const text =
      sliding.value === undefined
        ? ''
        : withUnit(this.reads, sliding.value, entry.unit_of_measurement?.trim() ?? control.unit);
    const look =
      entry.label === undefined || sliding.value !== control.value
        ? { ...entry, label: text, unit_of_measurement: '' }
        : entry;
    const fraction = fractionOf(sliding.value, control);
    const behind =
      entry.thumb === 'line'
        ? (entry.background_opacity ?? 0) > 0.5 && '#000'
        : fraction > 0.5 && inkOn(resolveColor(entry.color, entity));
    return renderTrack(
      sliding,
      {
        label: entity ? entityName(entity) : t('cards.slider.unnamed'),
        text,
        isLive: (isWritten || !!control.action) && !isUnavailable(entity),
        classes: entry.thumb,
        style: `${boxStyle(entry, entity)}--fraction:${fraction * 100}%`,
      },
      [html`<div class="level"></div>`, renderFace(look, entity, behind || undefined)],
    );
  }
}
