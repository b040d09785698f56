import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { noBareStrings } from '../../../scripts/lint/no-bare-strings.mjs';

const found = (code) =>
  new Linter()
    .verify(code, {
      plugins: { own: { rules: { bare: noBareStrings } } },
      rules: { 'own/bare': 'error' },
    })
    .map(({ message }) => message.split('"')[1]);

it.each([
  ['html`<p>Hello</p>`', ['Hello']],
  ['svg`<text>${count} left</text>`', ['… left']],
  ['html`<button aria-label="Close"></button>`', ['Close']],
  ['html`<x-y .label=${"Name"}></x-y>`', ['Name']],
  ['html`<b>${isOn ? "On" : name || "Off"}</b>`', ['On', 'Off']],
  ['html`<p class="note ${isOn ? "lit" : ""}" role="alert">${t("a.b")}: 5 %</p>`', []],
  ['html`<code>{ds:name}</code><input aria-label="LCARdS" placeholder="/local/a.mp3">`', []],
  ['html`<style>p { color: red }</style><ha-icon icon="mdi:home"></ha-icon>`', []],
])('finds the bare words of %s', (code, words) => {
  expect(found(code)).toEqual(words);
});
