import { resolve } from 'node:path';
import type { TestProject } from 'vitest/node';
import { quickBuild } from '../../../scripts/build/quick.js';
import { homeAssistantPython } from '../../../scripts/ha/environment.js';
import { chosenRelease } from '../../../scripts/ha/releases.js';
import { findChromium } from '../../../scripts/lib/chromium.js';
import { keepsAlive, stopSharedHomes } from './shared-home.js';

declare module 'vitest' {
  export interface ProvidedContext {
    bundle: string;
  }
}

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const given = process.env.LCARDS_BUNDLE;
  project.provide('bundle', given ? resolve(given) : await quickBuild());
  await findChromium();
  await homeAssistantPython(chosenRelease());
  if (!keepsAlive) await stopSharedHomes();
  return async () => {
    if (!keepsAlive) await stopSharedHomes();
  };
}
