import type { ChildPart } from 'lit';
import { getCommittedValue, getDirectiveClass } from 'lit/directive-helpers.js';
import { directive } from 'lit/directive.js';
// eslint-disable-next-line no-restricted-imports
import * as lit from 'lit/directives/repeat.js';

// Lit exports the class behind `repeat` as a type only.
const LitRepeat = getDirectiveClass(lit.repeat([], String)) as typeof lit.RepeatDirective;

class Repeat extends LitRepeat {
  override update<T>(container: ChildPart, args: Parameters<typeof lit.repeat<T>>) {
    const before = getCommittedValue(container);
    const result = super.update(container, args);
    if (Array.isArray(before)) {
      for (const item of before as (ChildPart | null)[]) {
        if (item && !item.startNode?.parentNode) (item.endNode as ChildNode).remove();
      }
    }
    return result;
  }
}

/**
 * Lit's `repeat`, without its leak. Lit 3.3.3 leaves the end marker of each removed item in the
 * DOM, so a list that keeps changing grows for ever. A test fails once Lit no longer does.
 */
export const repeat = directive(Repeat) as lit.RepeatDirectiveFn;
