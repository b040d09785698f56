import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { inProject } from '../../../scripts/lib/paths.js';
import { RELEASES } from '../../support/releases.js';
import { folderWith } from '../cli/support.js';
import { lostDeclarations } from './declarations.js';

const TODAY = inProject('src/lcards.ts');
const { config } = ts.readConfigFile(inProject('tsconfig.json'), ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, inProject());
const AMBIENT = fileNames.filter((name) => name.endsWith('.d.ts'));

describe.each(RELEASES)('the declarations of $name', ({ path }) => {
  const [released, card] = [path('lcards.d.ts'), path('own-card.ts')];
  // Today's come first, so that theirs is the `window.lcards` that counts.
  const program = ts.createProgram([TODAY, ...AMBIENT, released, card], {
    ...options,
    paths: { lcards: [TODAY] },
  });

  it('keep every export, and every member that one reaches', () => {
    expect(lostDeclarations(program, released, TODAY)).toEqual([]);
  });

  it("have a card and an editor that compile against today's", () => {
    const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(card));
    expect(errors.map((each) => ts.flattenDiagnosticMessageText(each.messageText, '\n'))).toEqual(
      [],
    );
  });
});

it('notices what a class has lost, however deep, and allows what it has gained', () => {
  const folder = folderWith({
    'old.d.ts': `declare class Reads { part(key: 'a' | 'b'): void; now(): number; private p; }
      export declare class Card { protected reads?: Reads; open(): void; run(a: string): void; }
      export type Gone = string; export {};`,
    'new.d.ts': `declare class Reads { part(key: 'a' | 'c', more?: 1): void; added: 1; }
      export declare class Card { protected reads?: Reads; private open; run(a: string, b: 1): void; }`,
  });
  const files = [join(folder, 'old.d.ts'), join(folder, 'new.d.ts')] as const;
  const program = ts.createProgram(files, { strict: true, noLib: true, types: [] });
  expect(lostDeclarations(program, ...files)).toEqual([
    'Card.prototype.reads.part(key) is no longer "b"',
    'Card.prototype.reads.now is gone',
    'Card.prototype.open is gone',
    'Card.prototype.run needs more arguments',
    'Gone is gone',
  ]);
});
