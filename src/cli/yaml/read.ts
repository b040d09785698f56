import { load, Type, YAMLException, type LoadOptions } from 'js-yaml';
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { MAX_DEPTH } from '../../config/limits.js';
import { didYouMean } from '../../config/suggest.js';
import { isDict } from '../../core/objects.js';
import { fileErrorCause } from '../failure.js';
import { isError, shownPath, type Finding, type Position } from '../findings.js';
import { readSource } from './decode.js';
import { filesUnder, includedPath } from './folders.js';
import { excessOf, MAX_CHARACTERS, MAX_INCLUDE_DEPTH, MAX_VALUES, TOO_LONG } from './limits.js';
import { NodeTracker } from './node-tracker.js';
import { explainSyntaxError, pitfallsIn } from './pitfalls.js';
import { haSchema } from '../../config/yaml-scalars.js';
import { positionOf, SourceMap, type Member, type Span } from './source-map.js';
import { Source, SourceError } from './source.js';

/** A file with everything it includes. */
export interface YamlDocument {
  /** `undefined` if the file has an error. */
  value: unknown;
  start: Position;
  map: SourceMap;
  findings: Finding[];
  /** The files and folders that were asked for, found or not. */
  paths: Set<string>;
  /** Each `!secret` and `!env_var`. Their values are never read. */
  secrets: Position[];
  /** Whether it has comments, anchors or includes, which its value does not keep. */
  isHandWritten: boolean;
}

const FOLDER_TAGS = ['list', 'merge_list', 'named', 'merge_named'].map(
  (to) => `!include_dir_${to}`,
);
const TAGS = ['!include', ...FOLDER_TAGS, '!secret', '!env_var'];

/** Stands for a value that only HA knows. It is a Jinja comment, so every option accepts it. */
export const SECRET = '{# secret #}';

type Entry = [name: string, value: unknown, member: Member | undefined];

class Reader {
  readonly document: YamlDocument;
  private readonly loaded = new Map<string, unknown>();
  private readonly chain: string[] = [];
  private characters = 0;

  constructor(
    file: string,
    private readonly configFolder?: string,
  ) {
    this.document = {
      value: undefined,
      start: { file, line: 1, column: 1 },
      map: new SourceMap(),
      findings: [],
      paths: new Set(),
      secrets: [],
      isHandWritten: false,
    };
  }

  finish(value: unknown): YamlDocument {
    const { document } = this;
    const excess = excessOf(value);
    if (excess) this.fail(document.start, excess);
    return document.findings.some(isError) ? document : { ...document, value };
  }

  file(path: string, from: Position): unknown {
    this.document.paths.add(path);
    if (this.characters > MAX_CHARACTERS) return null;
    let real = path;
    try {
      real = realpathSync(path);
      if (this.chain.includes(real)) {
        const loop = [...this.chain, real].map(shownPath).join(' → ');
        return this.fail(from, `Files include each other in a loop: ${loop}.`);
      }
      if (this.chain.length > MAX_INCLUDE_DEPTH) {
        return this.fail(from, `Includes nest more than ${MAX_INCLUDE_DEPTH} files deep.`);
      }
      if (!this.loaded.has(real)) this.loaded.set(real, this.parseFile(path, real));
      return this.loaded.get(real);
    } catch (error) {
      if (!(error instanceof SourceError)) return this.cannotRead(path, from, error);
      this.loaded.set(real, null);
      return this.fail(error.position, error.message, 'file');
    }
  }

  parse(source: Source, folder: string): unknown {
    const { document } = this;
    this.characters += source.text.length;
    if (this.characters > MAX_CHARACTERS) return this.fail(document.start, TOO_LONG);
    const tracker = new NodeTracker(source, document.map);
    const tags = (['scalar', 'sequence', 'mapping'] as const).map(
      (kind) =>
        new Type('!', {
          kind,
          multi: true,
          construct: (data: unknown, tag = '') => this.tagged(tag, data, folder, tracker.current),
        }),
    );
    try {
      const value = load(source.text, {
        schema: haSchema().extend(tags),
        listener: tracker.listener,
        // HA lets the last of two equal keys win.
        json: true,
        // A scalar takes the parser two levels, so this leaves the exact limit to `excessOf`.
        maxDepth: MAX_DEPTH + 3,
        maxTotalMergeKeys: MAX_VALUES,
      } as LoadOptions);
      for (const finding of pitfallsIn(tracker)) document.findings.push(finding);
      document.isHandWritten ||= tracker.usesAnchors || tracker.hasComments;
      return value ?? null;
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const { position, message } = explainSyntaxError(source, error);
      return this.fail(position, message);
    }
  }

  private parseFile(path: string, real: string): unknown {
    const { source, encoding } = readSource(path);
    if (encoding !== 'utf-8') {
      const message = 'This file is UTF-16, which HA cannot read in YAML mode. Save it as UTF-8.';
      const { findings } = this.document;
      findings.push({ ...source.position(0), severity: 'warning', code: 'file', message });
    }
    this.chain.push(real);
    try {
      return this.parse(source, dirname(path));
    } finally {
      this.chain.pop();
    }
  }

  /** Notes an error and lets reading go on, so that one run shows every broken file. */
  private fail(at: Position, message: string, code: 'yaml' | 'file' = 'yaml'): null {
    this.document.findings.push({ ...at, severity: 'error', code, message });
    return null;
  }

  private cannotRead(path: string, from: Position, error: unknown): null {
    return this.fail(from, `Cannot read ${shownPath(path)}: ${fileErrorCause(error)}.`, 'file');
  }

  private tagged(tag: string, data: unknown, folder: string, span: Span): unknown {
    const at = positionOf(span);
    this.document.isHandWritten = true;
    if (!TAGS.includes(tag)) {
      return this.fail(at, `HA has no tag ${tag}.${didYouMean(tag, TAGS)}`) ?? {};
    }
    if (typeof data !== 'string' || !data) return this.fail(at, `${tag} needs a name.`) ?? {};
    const path = includedPath(data, folder, this.configFolder);
    if (tag === '!include') return this.file(path, at) ?? {};
    if (FOLDER_TAGS.includes(tag)) return this.folder(tag, path, span);
    this.document.secrets.push(at);
    return SECRET;
  }

  private folder(tag: string, path: string, span: Span): unknown {
    const { map, paths, findings } = this.document;
    const at = positionOf(span);
    const isList = tag.endsWith('list');
    paths.add(path);
    let files: string[] = [];
    try {
      files = filesUnder(path, /\.yaml$/);
    } catch (error) {
      // HA takes a missing folder for an empty one, and git keeps no empty folders.
      const message = `There is no folder ${shownPath(path)}, so this includes nothing.`;
      if (existsSync(path)) this.cannotRead(path, at, error);
      else findings.push({ ...at, severity: 'warning', code: 'file', message });
    }
    const entries = files.flatMap((file): Entry[] => {
      const value = this.file(file, at);
      if (!tag.includes('merge')) {
        const own = map.spanOf(value) ?? span;
        const entry: Entry = [basename(file, '.yaml'), value ?? {}, { key: own, value: own }];
        return value === null && isList ? [] : [entry];
      }
      if (isList ? Array.isArray(value) : isDict(value)) {
        const members = map.membersOf(value);
        return Object.entries(value as object).map(([key, each]) => [key, each, members?.get(key)]);
      }
      if (value === null) return [];
      const message = `${tag} skips ${shownPath(file)}, which is not a ${isList ? 'list' : 'map'}.`;
      findings.push({ ...at, severity: 'warning', code: 'yaml', message });
      return [];
    });
    const result = isList
      ? entries.map(([, value]) => value)
      : Object.fromEntries(entries.map(([name, value]) => [name, value]));
    const members = entries.flatMap(([name, , member], index): [string, Member][] =>
      member ? [[isList ? String(index) : name, member]] : [],
    );
    map.add(result, span, new Map(members));
    return result;
  }
}

/** Reads a file as HA would. Whatever is wrong with it is among the findings; this never throws. */
export function readYaml(path: string, configFolder?: string): YamlDocument {
  const reader = new Reader(shownPath(path), configFolder);
  return reader.finish(reader.file(resolve(path), reader.document.start));
}

/** The same for text that is not a file of its own. Includes are looked for beside `file`. */
export function parseYaml(text: string, file: string): YamlDocument {
  const reader = new Reader(file);
  return reader.finish(reader.parse(new Source(file, text), dirname(file)));
}
