// What the entities of each HA domain can do, and what their states mean. Cards ask this module
// and name no domain themselves.
export { CONCERN_KINDS, concernKind, type ConcernKind } from './concerns.js';
export { controlOf, type Control } from './control.js';
export { withDefaultTap } from './default-tap.js';
export {
  canSelect,
  isSelectAction,
  offeredOptions,
  SELECT_DOMAINS,
  selectActionOf,
} from './select.js';
export { classifyState, isOffState, isResting, isStateless, isUnavailable } from './states.js';
export { suggestEntity } from './suggest.js';
export { acceptsEntity } from './targets.js';
export { transportActions, type TransportAction } from './transport.js';
export { countdownText, isTimer, secondsLeft } from './timer.js';
export { unitSuffix } from './units.js';
export { urgencyOf } from './urgency.js';
