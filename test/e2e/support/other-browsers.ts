import { spawn } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import getPort from 'get-port';
import { launch } from 'puppeteer-core';
import {
  canInstallDebianPackages,
  installDebianPackages,
  onPath,
} from '../../../scripts/lib/process.js';
import { waitFor } from '../../../scripts/lib/wait.js';
import { VIEWPORTS } from './open.js';

/** The little that is needed of a browser that Playwright cannot drive as Debian ships it. */
export interface Driver {
  version: string;
  goto(url: string): Promise<unknown>;
  evaluate<T>(expression: string): Promise<T>;
  click(x: number, y: number): Promise<unknown>;
  screenshot(path: string): Promise<unknown>;
  close(): Promise<unknown>;
}

async function findOrInstall(
  commands: string[],
  ...debianPackages: string[]
): Promise<string | undefined> {
  const find = (): string | undefined => commands.map(onPath).find(Boolean);
  if (!find() && canInstallDebianPackages()) await installDebianPackages(...debianPackages);
  return find();
}

export async function openFirefox(): Promise<Driver | undefined> {
  const executablePath = await findOrInstall(['firefox-esr', 'firefox'], 'firefox-esr');
  if (!executablePath) return undefined;
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: VIEWPORTS.tablet,
    timeout: 180_000,
    // Without name lookups it can reach nothing but the address it is given.
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'network.trr.mode': 5,
    },
  });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    goto: (url) => page.goto(url, { timeout: 180_000 }),
    evaluate: <T>(expression: string) => page.evaluate(expression) as Promise<T>,
    click: (x, y) => page.mouse.click(x, y),
    screenshot: async (path) => writeFile(path, await page.screenshot()),
    close: () => browser.close(),
  };
}

export async function openWebKit(): Promise<Driver | undefined> {
  const driver = await findOrInstall(['WebKitWebDriver'], 'webkit2gtk-driver');
  const xvfb = driver && (await findOrInstall(['xvfb-run'], 'xvfb', 'xauth'));
  if (!driver || !xvfb) return undefined;
  const port = await getPort({ host: '127.0.0.1' });
  const group = spawn(xvfb, ['-a', '-s', '-screen 0 1400x1000x24', driver, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const end = (): unknown => group.pid && group.exitCode === null && process.kill(-group.pid);

  async function send<T>(method: string, path: string, body?: object): Promise<T> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(120_000),
    });
    const { value } = (await response.json()) as { value: T };
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${JSON.stringify(value)}`);
    return value;
  }

  try {
    await waitFor("WebKit's driver", () => send('GET', '/status'));
    const { sessionId, capabilities } = await send<{
      sessionId: string;
      capabilities: { browserVersion: string };
    }>('POST', '/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
    });
    const session = `/session/${sessionId}`;
    await send('POST', `${session}/window/rect`, VIEWPORTS.tablet);
    return {
      version: `WebKitGTK ${capabilities.browserVersion}`,
      goto: (url) => send('POST', `${session}/url`, { url }),
      evaluate: (expression) =>
        send('POST', `${session}/execute/sync`, { script: `return (${expression})`, args: [] }),
      click(x, y) {
        const actions = [
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ];
        return send('POST', `${session}/actions`, {
          actions: [{ type: 'pointer', id: 'mouse', actions }],
        });
      },
      screenshot: async (path) =>
        writeFile(path, await send<string>('GET', `${session}/screenshot`), 'base64'),
      close: () => send('DELETE', session).finally(end),
    };
  } catch (error) {
    end();
    throw error;
  }
}
