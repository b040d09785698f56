// What the entities of each HA domain can do, and what their states mean. Cards ask this module
// and name no domain themselves.
export { controlOf, type Control } from './control.js';
export { withDefaultTap } from './default-tap.js';
export { isSelectAction, offeredOptions, SELECT_DOMAINS, selectActionOf } from './select.js';
export { classifyState, isOffState, isStateless, isUnavailable } from './states.js';
export { suggestEntity } from './suggest.js';
export { acceptsEntity } from './targets.js';
export { decimalsFor, unitSuffix } from './units.js';
