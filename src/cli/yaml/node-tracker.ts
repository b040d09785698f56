import type { State } from 'js-yaml';
import { toList } from '../../core/objects.js';
import type { Member, SourceMap, Span } from './source-map.js';
import type { Source } from './source.js';

export interface Node extends Span {
  result: unknown;
}

export interface Pair extends Member {
  key: Node;
  /** The key itself, where no value is written. */
  value: Node;
}

/** The part of js-yaml's parser state that its typings leave out. */
type ParserState = State & { depth: number; anchor: string | null; tag: string | null };

const BLANK = /(?:[ \t\n]|#.*)*/y;

/** Follows js-yaml's `listener` events, to learn where each value of one file stands. */
export class NodeTracker {
  /** Every `key: value` and list item of the file, by the map or list it is in. */
  readonly collections: { isMap: boolean; pairs: Pair[] }[] = [];
  usesAnchors = false;
  private readonly scalars: Span[] = [];
  private readonly open: { start: number; children: Node[] }[] = [];

  constructor(
    private readonly source: Source,
    private readonly map: SourceMap,
  ) {}

  /** The node being read. */
  get current(): Span {
    const start = this.skipBlank(this.open.at(-1)?.start ?? 0);
    return { source: this.source, start, end: start };
  }

  /** Whether there is a comment after the first value. */
  get hasComments(): boolean {
    const { text } = this.source;
    return this.scalars.some(({ end }, at) =>
      text.slice(end, this.scalars[at + 1]?.start).includes('#'),
    );
  }

  readonly listener = (event: 'open' | 'close', state: State): void => {
    const { depth, position, kind, anchor, tag } = state as ParserState;
    // The parser may abandon a node without closing it, so its depth is what counts.
    this.open.length = event === 'open' ? depth - 1 : depth;
    if (event === 'open') {
      this.open.push({ start: position, children: [] });
      return;
    }
    // The parser ends the text with a line break of its own.
    const end = Math.min(position, this.source.text.length);
    const node: Node = { ...this.current, end, result: state.result };
    const children = this.open.pop()?.children ?? [];
    this.open.at(-1)?.children.push(node);
    this.usesAnchors ||= anchor !== null;
    if (kind === 'scalar' && !children.length) this.scalars.push(node);
    const isCollection = kind === 'mapping' || kind === 'sequence';
    // A flow collection closes twice: once as a key that it turns out not to be.
    if (!isCollection || tag?.startsWith('!') || this.map.spanOf(node.result)) return;
    if (kind === 'mapping') this.addMap(node, children);
    else this.addList(node, children);
  };

  private skipBlank(offset: number): number {
    BLANK.lastIndex = offset;
    return offset + (BLANK.exec(this.source.text)?.[0].length ?? 0);
  }

  private hasValue(key: Node): boolean {
    return this.source.text[this.skipBlank(key.end)] === ':';
  }

  private addMap(map: Node, children: Node[]): void {
    const pairs: Pair[] = [];
    for (let at = 0; at < children.length; at++) {
      const key = children[at] as Node;
      const value = this.hasValue(key) ? children[++at] : undefined;
      if (key.start >= key.end) continue;
      pairs.push({ key, value: value && value.start < value.end ? value : key });
    }
    const members = new Map<string, Member>();
    for (const pair of pairs) {
      const { result } = pair.key;
      if (this.source.text.startsWith('<<', pair.key.start) && result === '<<') {
        for (const merged of toList(pair.value.result)) {
          for (const [name, member] of this.map.membersOf(merged) ?? []) {
            if (!members.has(name)) members.set(name, member);
          }
        }
      } else if (typeof result !== 'object' || result === null) members.set(String(result), pair);
    }
    this.map.add(map.result as object, map, members);
    this.collections.push({ isMap: true, pairs });
  }

  private addList(list: Node, children: Node[]): void {
    const members = new Map<string, Pair>();
    let next = 0;
    for (const [at, item] of (list.result as unknown[]).entries()) {
      const child = children[next];
      // A dash with nothing after it makes no node, and `[a: 1]` makes two.
      if (!child || (item === null && child.result !== null)) continue;
      next += Object.is(child.result, item) ? 1 : 2;
      if (child.start < child.end) members.set(String(at), { key: child, value: child });
    }
    this.map.add(list.result as object, list, members);
    this.collections.push({ isMap: false, pairs: [...members.values()] });
  }
}
