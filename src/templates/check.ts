import { errorMessage } from '../core/log.js';
import { compileScript } from './javascript.js';
import { checkJinja } from './jinja/index.js';
import { asJinja, scan } from './scan.js';
import { themeToken } from './tokens.js';

/** The message for a mistake that is certain to make a template fail, found without running it. */
export function checkTemplate(source: string): string | undefined {
  try {
    const pieces = scan(source);
    for (const { kind, source: written } of pieces) {
      if (kind === 'js') compileScript(written);
      if (kind === 'token' && written.startsWith('theme:')) themeToken(written.slice(6).trim());
    }
    return pieces.some(({ kind }) => kind === 'jinja')
      ? checkJinja(asJinja(pieces))?.message
      : undefined;
  } catch (error) {
    return errorMessage(error);
  }
}
