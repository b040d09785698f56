import { mkdir, rm, writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { sharedBrowser } from '../support/contexts.js';
import { inProject } from '../support/index.js';
import { describeFault, type Sample } from './check.js';
import type { FitFault } from './fault.js';

const FOLDER = inProject('test-results/fit');
const ZOOM = 0.17;

const STYLE = `
  body { display: grid; grid-template-columns: repeat(2, max-content); gap: 4px 24px; margin: 12px;
    background: #444; color: #fff; font: 13px sans-serif }
  h2 { margin: 4px 0; font-size: inherit }
  section > div { display: flex; gap: 4px; align-items: start }
  a { position: relative; max-height: 1800px; overflow: hidden; zoom: ${ZOOM} }
  img { display: block }
  i { position: absolute; outline: 8px solid #f0f; outline-offset: 6px }`;

const escaped = (text: string): string =>
  text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

function mark(fault: FitFault): string {
  const { left, top, right, bottom } = fault.box;
  const place = `left:${left}px;top:${top}px;width:${right - left}px;height:${bottom - top}px`;
  return `<i style="${place}" title="${escaped(describeFault(fault))}"></i>`;
}

/** Writes every picture on one sheet with its faults marked, as a PNG and as a page of links. */
export async function writeContactSheet(cases: Map<string, Sample[]>): Promise<void> {
  await rm(FOLDER, { recursive: true, force: true });
  await mkdir(FOLDER, { recursive: true });
  let html = `<!doctype html><meta charset="utf-8"><title>Fit</title><style>${STYLE}</style>`;
  for (const [name, samples] of cases) {
    html += `<section><h2>${escaped(name)}</h2><div>`;
    const byWidth = [...samples].sort((a, b) => a.size.width - b.size.width);
    for (const { size, scheme, picture, faults } of byWidth) {
      if (!picture) continue;
      const file = `${name.replace(/\W+/g, '-')}-${size.width}-${scheme}.png`;
      await writeFile(`${FOLDER}/${file}`, picture);
      html += `<a href="${file}"><img src="${file}">${faults.map(mark).join('')}</a>`;
    }
    html += '</div></section>';
  }
  await writeFile(`${FOLDER}/index.html`, html);
  const page = await (await sharedBrowser()).newPage();
  await page.goto(pathToFileURL(`${FOLDER}/index.html`).href);
  await page.screenshot({ path: `${FOLDER}/contact-sheet.png`, fullPage: true });
  await page.close();
}
