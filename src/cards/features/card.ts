import { html, nothing } from 'lit';
import { asksFirst, namesAction, type ActionResult } from '../../hass/actions.js';
import { entityName } from '../../hass/entity.js';
import type { CardConfig, HassEntity } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { inkOn, resolveColor } from '../../theme/color.js';
import { TONES } from '../../theme/tokens.js';
import { LCARdSCard } from '../../base/card.js';
import { baseStyles, fillingStyles } from '../../base/card.styles.js';
import type { Gesture, GestureTarget } from '../../base/gestures.js';
import { Optimistic } from '../../base/optimistic.js';
import { displayState } from '../../hass/display.js';
import {
  canSelect,
  controlOf,
  withDefaultTap,
  isUnavailable,
  offeredOptions,
  selectActionOf,
} from '../../hass/domains/index.js';
import { trackStyles } from '../shared/sliding/styles.js';
import { fractionAt, isRightToLeft, Track } from '../shared/sliding/track.js';
import { entryActions, isSameValue, optionsOf, valueOf, type KeyOptions } from './entries.js';
import { featureStyles } from './styles.js';
import { boxStyle, ENTITY_ICON, renderIconAndLabel } from './appearance.js';
import { featureDefinition } from './definition.js';
import type { EntryConfig, FeatureConfig } from './schema.js';

/** A button, or one option of a selector. */
interface Key extends GestureTarget {
  /** Called after a tap on a selector's option, to light it before HA answers. */
  onTap?: (result: Promise<ActionResult> | undefined) => void;
}

/** A row of buttons, selectors and sliders inside one of HA's own cards. */
export class LCARdSFeature extends LCARdSCard<FeatureConfig> {
  static override definition = featureDefinition;
  static override styles = [baseStyles, fillingStyles, trackStyles, featureStyles];

  static getStubConfig(): CardConfig {
    return { type: 'custom:lcards-feature', entries: [{ icon: 'mdi:power' }] };
  }

  private writtenConfig?: CardConfig;
  private tileEntity?: string;
  private keys: Key[] = [];
  /** Each selector's value as HA last reported it. */
  private readonly values: string[] = [];
  private readonly sliders: Track[] = [];
  private readonly choices: Optimistic<string>[] = [];

  set context(context: { entity_id?: string } | undefined) {
    if (!context?.entity_id || context.entity_id === this.tileEntity) return;
    this.tileEntity = context.entity_id;
    if (this.writtenConfig) this.setConfig(this.writtenConfig);
  }

  /** Before 2025.6, this is how a tile names its entity. */
  set stateObj(entity: HassEntity | undefined) {
    this.context = entity;
  }

  override setConfig(config: CardConfig): void {
    super.setConfig({ entity: this.tileEntity, ...config });
    this.writtenConfig = config;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sliders.forEach((slider) => slider.stop());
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
      const given = entryActions(entityId, entry);
      const actions = withDefaultTap(
        given,
        entityId,
        (id) => this.reads.state(id),
        () => this.reads.get('services'),
      );
      const isBare = !namesAction(given.tap_action) && !(entry.label ?? entry.icon ?? entry.color);
      const look = isBare && entry.label === undefined && entity ? { icon: ENTITY_ICON } : {};
      return this.renderKey({ ...entry, ...look }, entity, { actions, entity: entityId });
    });
    return html`<div class="row">${entries}</div>`;
  }

  private renderKey(
    options: KeyOptions,
    entity: HassEntity | undefined,
    key: Key,
    isLit?: boolean,
  ): unknown {
    this.keys.push(key);
    const ink = isLit ? inkOn(resolveColor(options.color, entity)) : undefined;
    const entityLabel = entity ? entityName(entity) : t('cards.button.unnamed');
    const iconName = options.icon === ENTITY_ICON ? undefined : options.icon?.replace(/^\w+:/, '');
    const name = options.label ? nothing : (iconName ?? entityLabel);
    return html`<div
      class="key"
      role="button"
      tabindex="0"
      aria-label=${name}
      aria-pressed=${isLit ?? nothing}
      style=${boxStyle(options, entity)}
    >${renderIconAndLabel(options, entity, ink)}</div>`;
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
    const select = canSelect(entity)
      ? { service: selectActionOf(entityId ?? ''), data: { option: 'VALUE' } }
      : {};
    const labelOf = (option: string): string =>
      entity && offeredOptions(entity).includes(option)
        ? displayState(this.reads, entity, option)
        : option;
    const keys = optionsOf(entry, entity, labelOf).map((option) => {
      const key: Key = {
        actions: entryActions(entityId, option, entry, select),
        entity: entityId,
        locals: { value: option.option },
        onTap: (result) => result && choice.show(option.option, result),
      };
      const isLit = isSameValue(option.option, current);
      // A lit option has a solid colour of ours, since a theme's may be that of the tile itself.
      const color = [option.color, entry.color, TONES.active].find((each) =>
        resolveColor(each, entity),
      );
      return this.renderKey(isLit ? { ...option, color } : option, entity, key, isLit);
    });
    return html`<div class="group" role="group" style=${boxStyle(entry, entity)}>${keys}</div>`;
  }

  private renderSlider(
    entry: EntryConfig,
    at: number,
    entityId: string | undefined,
    entity: HassEntity | undefined,
  ): unknown {
    const slider = (this.sliders[at] ??= new Track(() => this.requestUpdate()));
    const [min, max] = entry.range ?? [];
    const tapAction = entryActions(entityId, entry).tap_action;
    const hasOwnAction = namesAction(tapAction);
    const control = controlOf(entity, {
      attribute: entry.value_attribute?.replace(/^state$/, ''),
      min,
      max,
      step: entry.step,
      hasOwnAction,
      temperatureUnit: this.reads.get('config').unit_system.temperature,
    });
    const isMirrored = isRightToLeft();
    slider.update({
      control,
      entity,
      reads: this.reads,
      unit: entry.unit_of_measurement?.trim(),
      interval: asksFirst(tapAction) ? 0 : entry.update_interval,
      isMirrored,
      isBackward: isMirrored,
      sounds: this.config.sounds,
      valueAt(event, track) {
        const fraction = fractionAt(event, track);
        return control.min + (isMirrored ? 1 - fraction : fraction) * (control.max - control.min);
      },
      actionFor: (value, _, low) =>
        hasOwnAction ? tapAction : { ...tapAction, ...control.action?.(value, low) },
      run: (action, value) => this.runAction(action, { entity: entityId, value }),
    });
    const options =
      entry.label === undefined || slider.value !== control.value
        ? { ...entry, label: slider.text ?? '', unit_of_measurement: '' }
        : entry;
    const { from, to } = slider.filled;
    const textColor =
      entry.thumb === 'line'
        ? (entry.background_opacity ?? 0) > 0.5 && '#000'
        : from < 0.5 && to > 0.5 && inkOn(resolveColor(entry.color, entity));
    return slider.render(
      {
        label: entity ? entityName(entity) : t('cards.slider.unnamed'),
        isLive: (hasOwnAction || !!control.action) && !isUnavailable(entity),
        classes: control.low === undefined ? entry.thumb : undefined,
        style: `${boxStyle(entry, entity)}--from:${from * 100}%;--fraction:${to * 100}%`,
      },
      [
        html`<div class="level"></div>`,
        renderIconAndLabel(options, entity, textColor || undefined),
      ],
    );
  }
}
