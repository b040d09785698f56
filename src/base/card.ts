import type { PropertyValues } from 'lit';
import type { ActionConfig, GestureActions } from '../config/action-fields.js';
import type { Problem } from '../config/errors.js';
import { merge } from '../config/merge.js';
import { getPath, type Dict } from '../core/objects.js';
import { Animator, type Animated } from '../effects/animations/animator.js';
import { playCardSound } from '../effects/sounds/index.js';
import { doesSomething, type ActionResult } from '../hass/actions.js';
import { fireEvent } from '../hass/events.js';
import type { Reads } from '../hass/reads.js';
import type { CardConfig } from '../hass/types.js';
import type { Patch } from '../rules/engine.js';
import type { Scope } from '../templates/evaluate.js';
import type { Subject } from '../theme/color.js';
import { ActionRunner } from './action-runner.js';
import { ConfigController } from './config-controller.js';
import type { CardDefinition } from './definition.js';
import { soundOfTap } from './gesture-sound.js';
import { Gestures, type Gesture, type GestureTarget } from './gestures.js';
import { checkedPatch } from './live-config.js';
import { LCARdSNativeCard, type BaseConfig } from './native-card.js';
import { definitionOf } from './registry.js';

export interface ActionOptions {
  /** The entity to act on, in place of the card's. */
  entity?: string;
  /** Data for the action's templates. */
  locals?: Dict;
  /** What the action's `parameter` passes on. */
  value?: unknown;
}

const NO_PATCHES: Patch[] = [];

/** The base of every card: adds config templates, templates, rules, actions and animations. */
export class LCARdSCard<C = Dict> extends LCARdSNativeCard<C> {
  static definition?: CardDefinition;

  /** The card's editor is the element named like it, with `-editor` on the end. */
  static getConfigElement(): HTMLElement | undefined {
    const tag = `${this.definition?.tag}-editor`;
    return customElements.get(tag) && document.createElement(tag);
  }

  private readonly configController: ConfigController = new ConfigController({
    hass: () => this.hass,
    onChange: () => this.takeConfig(),
    onExpanded: () => fireEvent(this, 'card-updated'),
  });
  private readonly gestureListener = new Gestures(this, {
    targetOf: (event) =>
      this.config && this.hass && !this.configError ? this._actionsAt(event) : undefined,
    isWatched: (gesture, { element }) => !!this.cardAnimator?.waitingFor(gesture, element).length,
    onGesture: (gesture, target) => void this._handleGesture(gesture, target),
  });
  private actionRunner?: ActionRunner;
  private cardAnimator?: Animator;
  private seenPatches = NO_PATCHES;

  constructor() {
    super();
    this.addEventListener('mouseenter', () => playCardSound(this.config?.sounds, 'hover'));
  }

  /** Data from a parent card for this card's templates, such as `option`. It is never evaluated. */
  set locals(locals: Dict | undefined) {
    this.configController.setLocals(locals);
  }

  /** @internal Whether rules may patch this card. They may not if it is only a part of another. */
  set takesPatches(takes: boolean) {
    this.configController.takesPatches = takes;
  }

  /** Evaluates the action's templates, asks if it says so, and runs it. Never rejects. */
  runAction(
    action: ActionConfig,
    { entity, locals, value }: ActionOptions = {},
  ): Promise<ActionResult> {
    const scope = {
      ...this.templateScope(value === undefined ? locals : { value, ...locals }),
      entity,
    };
    const context = { from: this, hass: this.hass, entity: entity ?? this.config.entity, value };
    return (this.actionRunner ??= new ActionRunner()).run(action, scope, context);
  }

  override connectedCallback(): void {
    this.configController.connect();
    super.connectedCallback();
    if (this.cardAnimator) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.gestureListener.cancel();
    this.cardAnimator?.stop();
    this.configController.disconnect();
  }

  /** What templates see, for options that the card evaluates itself. */
  protected templateScope(locals?: Dict): Scope {
    const scope = this.configController.live?.bindings.scope ?? { config: {} };
    return locals ? { ...scope, locals: { ...scope.locals, ...locals } } : scope;
  }

  /** @internal The values in its config that are not accepted, and that it does without. */
  protected get configFallbacks(): Problem[] {
    return this.configController.live?.prepared.fallbacks ?? [];
  }

  /** The entity that colours by state follow; `null` if it is named but missing. */
  protected get subject(): Subject {
    return this.config.entity ? (this._entity ?? null) : undefined;
  }

  /** The actions for the spot where an event happened. By default the whole card has one set. */
  protected _actionsAt(_event: Event): GestureTarget | undefined {
    return { actions: this.config as GestureActions };
  }

  /** @internal The target under an event. `targets` are in the order of the elements that `selector` finds. */
  protected targetAt<T extends GestureTarget>(
    event: Event,
    selector: string,
    targets: (T | undefined)[],
  ): T | undefined {
    const elements = [...this.renderRoot.querySelectorAll(selector)];
    const path = event.composedPath();
    const at = elements.findIndex((element) => path.includes(element));
    const target = targets[at];
    return target && { ...target, element: elements[at] };
  }

  /** Resolves with the result of the gesture's action, if it has one. */
  protected _handleGesture(
    gesture: Gesture,
    { actions, entity, locals, element }: GestureTarget,
  ): Promise<ActionResult> | undefined {
    for (const animation of this.cardAnimator?.waitingFor(gesture, element) ?? []) animation.play();
    const action = actions[`${gesture}_action`];
    if (!doesSomething(action)) return undefined;
    const { sounds } = this.config;
    const state = this.hass.states[action.entity ?? entity ?? this.config.entity ?? '']?.state;
    if (gesture === 'tap') playCardSound(sounds, soundOfTap(action, state, sounds));
    else if (gesture !== 'press' && gesture !== 'release') playCardSound(sounds, gesture);
    return this.runAction(action, { entity, locals });
  }

  /** Each element to animate, with its animations. By default the card itself. */
  protected _animated(): Animated[] {
    const { animations, rule_animations: fromRules, entity } = this.config as Dict & BaseConfig;
    return animations || fromRules
      ? [{ element: this, animations, fromRules, entity } as Animated]
      : [];
  }

  /** Every card is a target by its `id`, `tags` and type; this adds to them. */
  protected _registerOverlayForRules(
    id: string | { id?: string; type?: string; tags?: string[] },
    type?: string,
    tags?: string[],
  ): void {
    const given = typeof id === 'object' ? id : { id, type, tags };
    this.configController.addIdentity({ id: given.id, kind: given.type, tags: given.tags });
  }

  /** Runs when rules patch the card or take a patch back. `this.config` already shows it. */
  protected _onRulePatchesChanged(_patches: Dict): void {}

  protected _getMergedStyleWithRules<S>(style: S): S {
    const patched = getPath(this.mergedPatches(), ['style']) ?? {};
    // `config` has the same keys with their templates evaluated.
    const values = Object.keys(patched).map((key) => [key, getPath(this.config, ['style', key])]);
    return merge(style, Object.fromEntries(values) as S);
  }

  /** @internal */
  protected override adoptConfig(config: CardConfig): void {
    const { definition = definitionOf(this.localName) } = this.constructor as typeof LCARdSCard;
    this.configController.setConfig(definition, config);
  }

  /** @internal */
  protected override evaluations(): (Reads | undefined)[] {
    const { live } = this.configController;
    return [this.reads, live?.adaptation, ...(live?.bindings.reads ?? [])];
  }

  /** @internal */
  protected override refreshCard(): void {
    this.configController.update();
    super.refreshCard();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const animated = this.config && !this.configError ? this._animated() : [];
    if (animated.length) this.cardAnimator ??= new Animator();
    if (!this.reads || !this.isConnected) return;
    this.cardAnimator?.update(animated, this.reads, getPath(this.config, ['data_sources']));
  }

  private takeConfig(): void {
    const { live, error } = this.configController;
    const [earlier, patches] = [this.config, live?.patches.length ? live.patches : NO_PATCHES];
    if (live?.value !== earlier || error !== this.configError) this.requestUpdate();
    this.config = live?.value as C & BaseConfig;
    this.configError = error;
    super.refreshCard();
    this.followSources();
    // A config that waited for its templates has missed the first `hass`.
    if (!earlier && live && this.hass) this.guarded(() => this._handleHassUpdate(this.hass));
    if (patches === this.seenPatches) return;
    this.seenPatches = patches;
    this.guarded(() => this._onRulePatchesChanged(this.mergedPatches()));
  }

  private mergedPatches(): Dict {
    const { live } = this.configController;
    return live
      ? live.patches.reduce((all, patch) => merge(all, checkedPatch(live.definition, patch)), {})
      : {};
  }
}
