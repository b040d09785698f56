import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { prepareConfig } from '../../../src/base/prepare.js';
import { buttonDefinition } from '../../../src/cards/button/definition.js';
import { substitute } from '../../../src/config/variables.js';

const expand = (config, library) => prepareConfig(buttonDefinition, config, library).config;

describe('config templates', () => {
  it('merge left to right, below the card', () => {
    const library = { a: { icon: 'mdi:a', id: 'a', height: 1 }, b: { id: 'b', height: 2 } };
    expect(expand({ template: ['a', 'b'], height: 3 }, library)).toEqual({
      icon: 'mdi:a',
      id: 'b',
      height: 3,
    });
  });

  it('let a short spelling override a long one', () => {
    const library = { a: { text: { label: { content: 'old', font_size: 9 } } } };
    expect(expand({ template: 'a', label: 'new' }, library).text).toEqual({
      label: { content: 'new', font_size: 9 },
    });
  });

  it('stand for a part, with a header, defaults and typed variables', () => {
    const library = {
      edge: {
        template: { type: 'border', defaults: [{ w: 1 }, { r: 2 }] },
        border: { width: '[[w]]', radius: '[[r]]' },
      },
    };
    const border = { template: { name: 'edge', variables: [{ w: 0 }] }, style: 'dotted' };
    expect(expand({ style: { border } }, library).style.border).toEqual({
      width: 0,
      radius: 2,
      style: 'dotted',
    });
  });

  it('use other templates, and override list items by id', () => {
    const library = {
      inner: { rules: [{ id: 'r', priority: 1, patches: { icon: 'mdi:a' } }, { id: 's' }] },
      outer: { template: 'inner' },
    };
    expect(expand({ template: 'outer', rules: [{ id: 'r', priority: 5 }] }, library).rules).toEqual(
      [{ id: 'r', priority: 5, patches: { icon: 'mdi:a' } }, { id: 's' }],
    );
  });

  it('show the chain of a loop or of an unknown name', () => {
    const library = {
      a: { template: 'b' },
      b: { template: 'a' },
      c: { template: 'rond' },
      round: {},
    };
    expect(() => expand({ template: 'a' }, library)).toThrow('in a loop: a → b → a.');
    expect(() => expand({ template: 'c' }, library)).toThrow(
      /"rond".*\(c → rond\)\. Did you mean "round"\?/,
    );
    expect(() => expand({ template: 'v' }, { v: { id: '[[x]]' } })).toThrow(
      'needs the variable "x"',
    );
  });

  it('refuse an expansion that explodes', () => {
    const level = (at) => [`t${at}`, { template: Array(10).fill(`t${at + 1}`) }];
    const library = { ...Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7, 8].map(level)), t9: {} };
    expect(() => expand({ template: 't0' }, library)).toThrow('more than 200000 values');
  });
});

describe('[[name]]', () => {
  it('passes any value on unchanged', () => {
    const value = fc.oneof(
      fc.string().filter((text) => !text.includes('[[')),
      fc.constantFrom('a\n"\\$&', 0, false, '', [1]),
    );
    fc.assert(
      fc.property(value, (x) => {
        expect(substitute({ a: '[[x]]' }, { x }, [], 't')).toEqual({ a: x });
        if (typeof x === 'string') expect(substitute('<[[x]]>', { x }, [], 't')).toBe(`<${x}>`);
      }),
      { seed: 1701 },
    );
  });

  it('leaves JavaScript blocks alone, but fills names inside them', () => {
    expect(substitute("[[[ return states['[[x]]'] ]]]", { x: 'a.b' }, [], 't')).toBe(
      "[[[ return states['a.b'] ]]]",
    );
  });
});
