import { existsSync } from 'node:fs';
import { chromium, type Browser } from 'playwright-core';
import { canInstallDebianPackages, installDebianPackages, onPath, runTool } from './process.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** A name for loopback that, like most homes' address, is no secure context. */
export const PLAIN_HTTP_HOST = 'homeassistant.test';

export const CHROMIUM_ARGS = [
  `--host-resolver-rules=MAP ${PLAIN_HTTP_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
  '--no-proxy-server',
  '--disable-quic',
  // Without a GPU, software compositing costs far less than an emulated one.
  '--disable-gpu',
];

function installedChromium(): string | undefined {
  for (const command of COMMANDS) {
    const path = onPath(command);
    if (path) return path;
  }
  return [MAC_CHROME, chromium.executablePath()].find((path) => existsSync(path));
}

async function findOrInstall(): Promise<string> {
  const present = process.env.CHROME_PATH || installedChromium();
  if (present) return present;
  if (canInstallDebianPackages()) await installDebianPackages('chromium', 'fonts-liberation');
  else await runTool('playwright-core', 'install', 'chromium');
  const installed = installedChromium();
  if (!installed) throw new Error('Found no Chromium: install one, or set CHROME_PATH');
  return installed;
}

let found: Promise<string> | undefined;

/** `CHROME_PATH`, else a Chromium on PATH, else one that is installed now. */
export const findChromium = (): Promise<string> => (found ??= findOrInstall());

export async function launchChromium(...args: string[]): Promise<Browser> {
  return chromium.launch({
    executablePath: await findChromium(),
    args: [...CHROMIUM_ARGS, ...args],
    headless: !process.env.LCARDS_HEADED,
  });
}
