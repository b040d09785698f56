import { getPath, type Path } from '../../core/objects.js';
import type { Position } from '../findings.js';
import type { Source } from './source.js';

/** A stretch of a file. */
export interface Span {
  source: Source;
  start: number;
  end: number;
}

/** Where one member of a map or list is written. An item of a list is its own key. */
export interface Member {
  key: Span;
  value: Span;
}

export const textOf = ({ source, start, end }: Span): string =>
  source.text.slice(start, end).trim();
export const positionOf = ({ source, start }: Span): Position => source.position(start);

const isCollection = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

/** Where each map and list was written. It goes by identity, so it sees through aliases and includes. */
export class SourceMap {
  private readonly collections = new WeakMap<
    object,
    { span: Span; members: Map<string, Member> }
  >();

  add(collection: object, span: Span, members: Map<string, Member>): void {
    this.collections.set(collection, { span, members });
  }

  spanOf(value: unknown): Span | undefined {
    return isCollection(value) ? this.collections.get(value)?.span : undefined;
  }

  membersOf(value: unknown): ReadonlyMap<string, Member> | undefined {
    return isCollection(value) ? this.collections.get(value)?.members : undefined;
  }

  /** The key or value at `path`, or else the nearest thing around it that is written. */
  locate(root: unknown, path: Path, part: keyof Member = 'value'): Span | undefined {
    let span = this.spanOf(root);
    let value = root;
    for (const [at, key] of path.entries()) {
      // A list of one may be written without the list.
      if (key === 0 && !Array.isArray(value)) continue;
      const member = this.membersOf(value)?.get(String(key));
      if (!member) break;
      if (part === 'key' && at === path.length - 1) return member.key;
      value = getPath(value, [key]);
      span = this.spanOf(value) ?? member.value;
    }
    return span;
  }
}
