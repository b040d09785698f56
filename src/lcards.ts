export { lcardsLog } from './core/log.js';
