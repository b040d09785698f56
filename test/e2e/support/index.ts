export type { Home, ServiceCall } from '../../../scripts/ha/home.js';
export { chosenRelease } from '../../../scripts/ha/releases.js';
export { inProject } from '../../../scripts/lib/paths.js';
export { waitFor } from '../../../scripts/lib/wait.js';
export { bundleFile, privateHome, sharedHome } from './homes.js';
export * from './open.js';
export type { Screen } from './screen.js';
