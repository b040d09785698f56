import { expect, it } from 'vitest';
import { soak } from '../../scripts/soak/soak.js';
import { faultsOf } from '../../scripts/soak/verdict.js';
import { sharedBrowser } from './support/contexts.js';
import { privateHome } from './support/index.js';

it(
  'is back at its baseline after a short soak, with every card true',
  { timeout: 600_000 },
  async () => {
    const result = await soak(await sharedBrowser(), await privateHome(), { minutes: 0 });
    expect(result).toMatchObject({ cycles: 3, alerts: 3, drops: 2, restarts: 1 });
    expect(faultsOf(result)).toEqual([]);
  },
);
