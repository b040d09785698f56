import { beforeAll, describe } from 'vitest';
import { comparison } from './tile/comparison.js';
import { startHousehold } from './tile/household.js';
import { intent } from './tile/intent.js';

// One Home Assistant of our own lives through all of this, since its units and language change.
beforeAll(startHousehold);

describe('controls send and show what was meant', intent);
describe("beside HA's tile, in English and metric", () => comparison('en', 'metric'));
describe("beside HA's tile, in German and US units", () => comparison('de', 'us_customary'));
