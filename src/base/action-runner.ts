import { action as actionField, type ActionConfig } from '../config/action-fields.js';
import { validate } from '../config/validate.js';
import {
  performAction,
  reportFailure,
  type ActionContext,
  type ActionResult,
} from '../hass/actions.js';
import { evaluateNow, type Scope } from '../templates/evaluate.js';

const ACTION = actionField();

/** Evaluates an action's templates and runs it. One card's actions go out in the order given. */
export class ActionRunner {
  /** Settles when the last action that had to ask HA for a template has gone out. */
  private backlog?: Promise<unknown>;

  async run(
    written: ActionConfig | string,
    scope: Scope,
    context: ActionContext,
  ): Promise<ActionResult> {
    try {
      const filled = evaluateNow(written, ACTION, scope, context.hass);
      const perform = (action: unknown): Promise<ActionResult> =>
        performAction(validate(ACTION, action ?? {}), context);
      if (!(filled instanceof Promise) && !this.backlog) return await perform(filled);
      const turn = Promise.all([filled, this.backlog]);
      const backlog = (this.backlog = Promise.allSettled([turn, this.backlog]).then(() => {
        if (this.backlog === backlog) this.backlog = undefined;
      })) as Promise<unknown>;
      return await perform((await turn)[0]);
    } catch (error) {
      return reportFailure(context.from, error);
    }
  }
}
