import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { shortenPrivateNames } from '../../../scripts/build/private-names.js';

function compile(source: string): string {
  const options = { target: ts.ScriptTarget.ES2021, noLib: true, types: [] };
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (name) => ts.createSourceFile(name, source, options.target, true);
  const program = ts.createProgram(['source.ts'], options, host);
  let code = '';
  program.emit(undefined, (_, text) => (code = text), undefined, false, {
    before: [shortenPrivateNames(program)],
  });
  return code;
}

const resultOf = (code: string): unknown => new Function(`${code}; return result;`)();

describe('shortening private names', () => {
  it('follows every way to reach a member, and leaves namesakes alone', () => {
    const code = compile(`
      class Box<T> {
        private secret = 1;
        constructor(private given: T) {}
        private get double() { return this.secret * 2; }
        private set double(value) { this.secret = value / 2; }
        private plus(other?: Box<T>) { return this.secret + other?.secret; }
        run() {
          this.double = 8;
          const { secret, double: twice } = this;
          const namesake = { secret };
          return [namesake.secret, twice, this.plus(this), this.given];
        }
      }
      const result = new Box(5).run();`);
    expect(resultOf(code)).toEqual([4, 8, 8, 5]);
    expect(code).not.toMatch(/this\.(secret|double|plus)/);
  });

  it('keeps the members of a subclass apart from those it inherits', () => {
    const code = compile(`
      class Base { private first = 1; base() { return this.first; } }
      class Middle extends Base { private second = 2; middle() { return this.second; } }
      class Last extends Middle { private third = 3; all() { return [this.base(), this.middle(), this.third]; } }
      const result = new Last().all();`);
    expect(resultOf(code)).toEqual([1, 2, 3]);
  });

  it("keeps a name that Lit's properties, a string or Object.assign refers to", () => {
    const code = compile(`
      class Card {
        static properties = { open: { state: true } };
        private open = true;
        private named = 2;
        private assigned = 0;
        constructor(assigned = 3) { Object.assign(this, { assigned }); }
      }
      const result = { ...new Card(), key: 'named' };`);
    expect(resultOf(code)).toEqual({ open: true, named: 2, assigned: 3, key: 'named' });
  });
});
