import { errorMessage } from '../../core/log.js';
import type { Dict } from '../../core/objects.js';
import { Reads } from '../../hass/reads.js';
import type { HomeAssistant } from '../../hass/types.js';
import { compile, renderLocally } from './local.js';
import type { JinjaResult } from './result.js';
import { renderOnServer, serverRendering } from './server.js';
import { namedVariables } from './variables.js';

export { nativeValue } from './native.js';
export type { JinjaResult };

/**
 * HA's answer to a template, as trimmed text. It is worked out here where that is certain to give
 * the same; otherwise `reads` is left watching HA's own rendering. Never throws.
 */
export function renderJinja(source: string, reads: Reads, variables: Dict): JinjaResult {
  try {
    const outcome = renderLocally(source, reads, variables);
    if (outcome) return { where: 'local', ...outcome };
    return reads.watch(
      serverRendering(reads.hass.connection, source, namedVariables(source, variables)),
    );
  } catch (error) {
    return { where: 'local', status: 'error', message: errorMessage(error) };
  }
}

/** Renders a template once, for the data of an action. The result is never `pending`. */
export function renderJinjaOnce(
  source: string,
  hass: HomeAssistant,
  variables: Dict,
): Promise<JinjaResult> {
  const reads = new Reads(hass);
  const result = renderJinja(source, reads, variables);
  if (result.where === 'local') return Promise.resolve(result);
  return renderOnServer(hass.connection, source, namedVariables(source, variables));
}

/** A mistake that is certain to stop Jinja from parsing `source`. Lines and columns start at 1. */
export function checkJinja(
  source: string,
): { message: string; line: number; column: number } | undefined {
  const { syntaxError } = compile(source);
  return (
    syntaxError && {
      message: syntaxError.message,
      line: syntaxError.line,
      column: syntaxError.column,
    }
  );
}
