export { rulesField } from './fields.js';
export { parseRules, type Rule } from './parse.js';
export { selects, type Identity } from './targets.js';
