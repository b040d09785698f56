import { inject } from 'vitest';
import type { Home } from '../../../scripts/ha/home.js';
import { startHome, type StartOptions } from '../../../scripts/ha/start.js';
import { onScopeEnd } from './scope.js';
import { SharedHome } from './shared-home.js';

/** The path of the bundle under test. */
export const bundleFile = (): string => inject('bundle');

let shared: Promise<SharedHome> | undefined;
let readyForFile: Promise<Home> | undefined;

async function openShared(): Promise<SharedHome> {
  const opened = await SharedHome.open();
  await opened.home.useBundle(bundleFile());
  return opened;
}

/** The shared Home Assistant, with the bundle as a resource. It is reset once a test file. */
export function sharedHome(): Promise<Home> {
  return (readyForFile ??= (shared ??= openShared()).then(async (opened) => {
    await opened.reset();
    return opened.home;
  }));
}

export async function releaseSharedHome(): Promise<void> {
  const used = readyForFile;
  readyForFile = undefined;
  await (await used)?.restoreStates();
}

/**
 * A Home Assistant of one's own, which costs several seconds. It ends with the test that started
 * it, or with the file. `bundle: false` registers no resource.
 */
export async function privateHome(options: StartOptions & { bundle?: false } = {}): Promise<Home> {
  const home = await startHome(options);
  onScopeEnd(() => home.stop());
  if (options.bundle !== false) await home.useBundle(bundleFile());
  return home;
}
