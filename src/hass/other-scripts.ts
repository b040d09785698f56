import { appElement, latestHass } from './latest.js';
import type { HomeAssistant } from './types.js';

export interface OtherScript {
  url: string;
  /** Resolves once the script has run or failed. */
  loaded: Promise<unknown>;
}

const absolute = (url: string): string =>
  Object.assign(document.createElement('a'), { href: url }).href;

/** A page runs a module once, so importing one that it is already loading only waits for it. */
const moduleAt = (url: string): OtherScript => ({ url, loaded: import(url).catch(() => {}) });

const classicScript = (script: HTMLScriptElement): OtherScript => ({
  url: script.src,
  loaded: new Promise((resolve) => {
    script.addEventListener('load', resolve);
    script.addEventListener('error', resolve);
    // The events may have fired already. Then the end of a second fetch shows that the script is in.
    void fetch(script.src, { mode: 'no-cors', cache: 'force-cache' })
      .then((response) => response.blob())
      .catch(() => {})
      .then(() => setTimeout(resolve, 250));
  }),
});

function firstHass(): Promise<HomeAssistant> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (!latestHass.value) return;
      stop();
      resolve(latestHass.value);
    };
    const stop = latestHass.subscribe(check);
    check();
  });
}

async function resourceUrls(): Promise<string[]> {
  if (!appElement()) return [];
  const resources = await (
    await firstHass()
  )
    .callWS<{ url: string; type: string }[]>({ type: 'lovelace/resources' })
    .catch(() => []);
  return resources.filter(({ type }) => /^(module|js)$/.test(type)).map(({ url }) => absolute(url));
}

/** HA adds all resources to the page in one go, when the first dashboard opens. */
function whenAdded(urls: string[]): Promise<HTMLScriptElement[]> {
  return new Promise((resolve) => {
    const check = (): void => {
      const scripts = [...document.scripts].filter(({ src }) => urls.includes(src));
      if (urls.length && !scripts.length) return;
      observer.disconnect();
      resolve(scripts);
    };
    const observer = new MutationObserver(check);
    observer.observe(document.body, { childList: true });
    check();
  });
}

/** HA's page imports each `extra_module_url` by name, as it does its own `/frontend_` files. */
const extraModuleUrls = (): string[] =>
  [...document.scripts]
    .flatMap(({ text }) => [...text.matchAll(/import\("(?!\/frontend_)([^"]+)"\)/g)])
    .map(([, url = '']) => absolute(url));

/** The scripts that users have added to HA: dashboard resources and extra modules. */
export async function otherScripts(): Promise<OtherScript[]> {
  const resources = await whenAdded(await resourceUrls());
  return [
    ...resources.map((each) => (each.type === 'module' ? moduleAt(each.src) : classicScript(each))),
    ...extraModuleUrls().map(moduleAt),
  ];
}
