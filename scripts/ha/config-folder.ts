import { cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { inProject } from '../lib/paths.js';
import type { Release } from './releases.js';

export interface ConfigOptions {
  /** More configuration. It is loaded as a package, so it may repeat top-level keys. */
  yaml?: string;
  /** Files to write, by their path in the config folder. `configuration.yaml` replaces ours. */
  files?: Record<string, string>;
  /** Files or folders to copy, as `{ 'custom_components/lcards': source }`. */
  copy?: Record<string, string>;
}

export const baseConfiguration = (): Promise<string> =>
  readFile(inProject('scripts/ha/configuration.yaml'), 'utf8');

/** The files that HA's editors save to, and a configuration that loads them, as a new home has. */
export const editorFiles = async (): Promise<Record<string, string>> => ({
  'configuration.yaml': `${await baseConfiguration()}
automation ui: !include automations.yaml
script ui: !include scripts.yaml
scene ui: !include scenes.yaml
`,
  'automations.yaml': '[]',
  'scripts.yaml': '',
  'scenes.yaml': '',
});

const stored = (key: string, version: number, data: unknown): Record<string, string> => ({
  [`.storage/${key}`]: JSON.stringify({ key, version, minor_version: 1, data }),
});

/** What keeps Home Assistant on loopback and off the internet. */
function offlineFiles(release: Release, port: number): Record<string, string> {
  const http = { server_host: ['127.0.0.1'], server_port: port };
  const marketplace = { entry_id: 'marketplace', domain: 'marketplace', title: 'Marketplace' };
  return {
    ...stored('onboarding', 4, { done: ['core_config', 'analytics', 'integration'] }),
    ...stored('core.network', 1, { configured_adapters: ['lo'] }),
    ...(release.name === 'oldest'
      ? { 'packages/loopback.yaml': JSON.stringify({ http }) }
      : {
          // Newer releases treat `http:` in YAML as a trial, and then listen on every interface.
          ...stored('http', 1, http),
          ...stored('core.config_entries', 1, {
            entries: [
              { ...marketplace, version: 1, source: 'system', data: {}, disabled_by: 'user' },
            ],
          }),
        }),
  };
}

export async function writeConfigFolder(
  folder: string,
  release: Release,
  port: number,
  options: ConfigOptions,
): Promise<void> {
  await rm(folder, { recursive: true, force: true });
  for (const name of ['www', 'packages']) await mkdir(join(folder, name), { recursive: true });
  const files = {
    'configuration.yaml': await baseConfiguration(),
    ...offlineFiles(release, port),
    ...(options.yaml && { 'packages/extra.yaml': options.yaml }),
    ...options.files,
  };
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
  const copy = {
    'custom_components/test_home': inProject('scripts/ha/test_home'),
    ...options.copy,
  };
  for (const [path, source] of Object.entries(copy)) {
    await cp(source, join(folder, path), { recursive: true });
  }
}
