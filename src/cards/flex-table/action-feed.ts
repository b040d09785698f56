import { errorMessage } from '../../core/log.js';
import { isDict, type Dict } from '../../core/objects.js';
import type { RateLimiter } from '../../core/rate-limiter.js';
import { parseActionName } from '../../hass/actions.js';
import type { HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';

/** One slow reply cannot hold the table up, and a chatty entity cannot pile calls up. */
const MAX_IN_FLIGHT = 2;

/** The newest response of one HA action. */
export class ActionFeed {
  response?: Dict;
  problem?: string;
  calls = 0;
  private received = 0;
  private inFlight = 0;
  private wanted?: { hass: HomeAssistant; entityIds: string[] };

  constructor(
    readonly action: string,
    readonly data: Dict | undefined,
    /** Its task is `send`. It is the table's, as a template in `action_data` makes a new feed at each change. */
    private readonly limiter: RateLimiter,
    private readonly onReply: () => void,
  ) {}

  get isLoading(): boolean {
    return this.received === 0;
  }

  fetch(hass: HomeAssistant, entityIds: string[]): void {
    this.wanted = { hass, entityIds };
    if (this.inFlight < MAX_IN_FLIGHT) this.limiter.request();
  }

  /** Makes the call that is waiting for its turn, if there is one. */
  send(): void {
    const { wanted } = this;
    this.cancel();
    if (wanted) void this.call(wanted.hass, wanted.entityIds);
  }

  /** Forgets a call that is still waiting for its turn. */
  cancel(): void {
    this.wanted = undefined;
    this.limiter.cancel();
  }

  private async call(hass: HomeAssistant, entityIds: string[]): Promise<void> {
    const turn = ++this.calls;
    let { response } = this;
    let problem: string | undefined;
    this.inFlight++;
    try {
      const parsed = parseActionName(this.action);
      if (!parsed) throw new Error(t('cards.table.bad_action'));
      const { domain, service } = parsed;
      const target = entityIds.length ? { entity_id: entityIds } : undefined;
      const reply = await hass.callService(domain, service, this.data, target, false, true);
      response = isDict(reply.response) ? reply.response : {};
    } catch (error) {
      problem = t('cards.table.action_failed', {
        action: this.action,
        reason: errorMessage(error),
      });
    }
    this.inFlight--;
    if (this.wanted) this.limiter.request();
    if (turn < this.received) return;
    this.received = turn;
    this.problem = problem;
    // The rows stay through a failure, under its message.
    if (!problem) this.response = response;
    this.onReply();
  }
}
