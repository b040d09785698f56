import { beforeAll, describe } from 'vitest';
import { beforeSetUp } from './companion/before-set-up.js';
import { bench, startBench } from './companion/bench.js';
import { blueprint } from './companion/blueprint.js';
import { deliveries, endSlowDelivery, startSlowDelivery } from './companion/deliveries.js';
import { panel } from './companion/panel.js';
import { permissions } from './companion/permissions.js';
import { restart } from './companion/restart.js';
import { setUp } from './companion/set-up.js';
import { storage } from './companion/storage.js';
import { targeting } from './companion/targeting.js';

// One Home Assistant lives through all of this, in order, because starting one is slow.
beforeAll(async () => void Object.assign(bench, await startBench()));

describe('before the companion is added @oldest', beforeSetUp);
describe('adding the companion @oldest', setUp);
describe('a slow delivery @oldest', startSlowDelivery);
describe('the companion’s storage @oldest', storage);
describe('targeted actions @oldest', targeting);
describe('permissions @oldest', permissions);
describe('the config panel', panel);
describe('lcards.deliver @oldest', deliveries);
describe('the blueprint @oldest', blueprint);
describe('the end of a slow delivery @oldest', endSlowDelivery);
describe('the companion across a restart @oldest', restart);
