import { html, nothing, type PropertyValues } from 'lit';
import type { Alert } from '../../alerts/alert.js';
import type { Condition } from '../../alerts/conditions.js';
import { buttonsField } from '../../alerts/sources/fields.js';
import type { Source, Unsubscribe } from '../../core/signal.js';
import type { Animated } from '../../effects/animations/animator.js';
import { entityName } from '../../hass/entity.js';
import { toast } from '../../hass/events.js';
import { roomOf } from '../../alerts/sources/message.js';
import { evaluateValue } from '../../templates/evaluate.js';
import { LCARdSCard } from '../../base/card.js';
import { baseStyles } from '../../base/card.styles.js';
import { Announcer } from './announcer.js';
import type { ShownButton } from './buttons.js';
import { Content } from './content.js';
import { configFault, type Fault } from './faults.js';
import { AlertInput } from './input.js';
import { lookOf, type Look } from './look.js';
import { Mark } from './mark.js';
import { markStyles } from './mark.styles.js';
import { Repeater } from './repeater.js';
import { overlayDefinition } from './definition.js';
import type { OverlayConfig } from './schema.js';
import { keyOf, Showing } from './showing.js';
import { Stacking } from './stacking.js';
import { layerStyles } from './styles.js';
import { renderDialog } from './view.js';
import { AlertWatch } from './watch.js';
import { detailsOf, messageOf, showsMessage, titleOf, warningsOf } from './wording.js';

let rehearsals = 0;

/** The overlay itself. It lives in HA's app, outside any view, and draws nothing until an alert. */
export class LCARdSAlertLayer extends LCARdSCard<OverlayConfig> {
  static override definition = overlayDefinition;
  static override styles = [baseStyles, layerStyles, markStyles];

  /** The dashboard is being edited, and must not be covered. */
  isEditing?: Source<boolean>;
  /** Makes it show one made-up alert, and leave the real ones alone. */
  rehearsal?: { condition: Condition; close: () => void };
  /** What was wrong with the config as written, and has been left out of it. */
  problem?: string;

  private showing?: Showing;
  private isBlocking = false;
  private releases: Unsubscribe[] = [];
  private readonly serial = String(++rehearsals);
  private readonly content = new Content(this);
  private readonly announcer = new Announcer(this);
  private readonly mark = new Mark(this);
  private readonly countdown = new Repeater();
  private readonly watch = new AlertWatch({
    scope: () => this.templateScope(),
    onChange: () => this.requestUpdate(),
  });
  private readonly input: AlertInput = new AlertInput({
    showing: () => this.showing,
    isBehindDialog: () =>
      this.isBlocking ? this.stacking.isLowered : this.stacking.hasOtherDialogs,
  });
  private readonly stacking: Stacking = new Stacking({
    isInUse: () => this.input.isInUse,
    onChange: () => this.requestUpdate(),
  });

  override connectedCallback(): void {
    super.connectedCallback();
    const refresh = (): void => this.requestUpdate();
    document.addEventListener('visibilitychange', refresh);
    this.releases = [
      this.stacking.listen(),
      this.input.listen(this.renderRoot),
      () => document.removeEventListener('visibilitychange', refresh),
    ];
    refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.releases.splice(0).forEach((release) => release());
    this.watch.release();
    this.announcer.update();
    this.mark.release();
    this.hide();
  }

  protected override _actionsAt(): undefined {
    return undefined;
  }

  protected override _animated(): Animated[] {
    const element = this.renderRoot.querySelector<HTMLElement>('.panel');
    return element ? super._animated().map((animated) => ({ ...animated, element })) : [];
  }

  protected override _handleHassUpdate(): void {
    if (this.isConnected && !this.rehearsal) this.watch.update(this.config, this.hass);
    this.content.passHass();
  }

  protected override _renderCard(): unknown {
    this._handleHassUpdate();
    const { waiting, aside } = this.alerts();
    const [alert] = waiting;
    const marked = this.config.show_mark ? aside : [];
    const faults = this.faults();
    const isNews = this.announcer.update(alert, this.watch.silenced);
    const isIdle = !alert && !marked.length && !faults.length;
    if (isIdle || (this.isEditing && this.reads.watch(this.isEditing))) {
      if (alert && isNews) toast(this, titleOf(alert));
      this.mark.release();
      return this.hide();
    }
    const dialog = alert ? this.show(alert, waiting.length - 1) : this.hide();
    return html`${dialog}${this.mark.render(marked, faults, this.reads)}`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const dialog = (this.isConnected && this.renderRoot.querySelector('dialog')) || undefined;
    this.stacking.place(dialog, this.showing?.key, this.isBlocking);
    const reply = dialog?.querySelector('input');
    if (reply && !reply.value && !this.stacking.isLowered) reply.focus();
  }

  private alerts(): { waiting: Alert[]; aside: Alert[] } {
    if (!this.isConnected) return { waiting: [], aside: [] };
    const condition = this.rehearsal?.condition;
    return condition
      ? { waiting: [{ id: 'rehearsal', occurrence: this.serial, condition }], aside: [] }
      : this.watch.alerts(this.reads);
  }

  private faults(): Fault[] {
    if (!this.isConnected || this.rehearsal) return [];
    const ofSources = this.watch.faults(this.rawConfig?.sources, this.reads);
    return this.problem ? [configFault(this.problem), ...ofSources] : ofSources;
  }

  private show(alert: Alert, others: number): unknown {
    if (this.showing?.key !== keyOf(alert)) this.showing = new Showing(alert, this);
    this.showing.alert = alert;
    return this.renderAlert(this.showing, lookOf(this.config, alert.condition), others);
  }

  private hide(): typeof nothing {
    this.showing = undefined;
    this.countdown.set();
    this.content.clear();
    return nothing;
  }

  private renderAlert(showing: Showing, look: Look, others: number): unknown {
    const { reads, content } = this;
    const { alert } = showing;
    const entity = alert.source?.entity;
    const facts = {
      condition: alert.condition,
      entity: entity?.entity_id,
      name: entity && entityName(entity),
      room: entity && (roomOf(entity, reads) ?? ''),
      others,
    };
    const scopeWith = (known: object) => ({
      ...this.templateScope({ alert: known }),
      entity: facts.entity,
    });
    const message = messageOf(alert, scopeWith(facts), reads);
    const scope = scopeWith({ ...facts, message });
    showing.locals = { alert: { ...facts, message } };
    content.show(alert.condition, look, showing.locals);

    const buttons = [...(alert.source?.config.actions ?? []), ...(look.actions ?? [])].map(
      (button): ShownButton => [button, evaluateValue(button, buttonsField.item, scope, reads)],
    );
    const wording = {
      title: titleOf(alert),
      message: showsMessage(alert, look, content.fault) ? message : '',
      details: detailsOf(alert, others, reads),
      warnings: warningsOf(alert, content.fault, scopeWith(facts), reads),
    };

    // It counts only while somebody could be looking, and not while they are busy with it.
    const isBusy = this.stacking.isLowered || showing.replyingTo || showing.outcome?.isFailure;
    const isCounting = this.config.dismiss_mode.startsWith('auto') && !document.hidden && !isBusy;
    const seconds = isCounting ? look.auto_dismiss_seconds : undefined;
    this.countdown.set(showing.key, seconds, () => showing.timeOut());
    // Above an editor, which is modal, only another modal can be reached.
    this.isBlocking = look.isBlocking || !!this.rehearsal;

    return renderDialog(showing, {
      look: { ...look, isBlocking: this.isBlocking },
      content,
      wording,
      buttons,
      seconds,
      onClosed: () => this.requestUpdate(),
    });
  }
}
