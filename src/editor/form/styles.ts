import { css } from 'lit';

export const formStyles = css`
  :host {
    display: block;
    color: var(--primary-text-color);
    --accent: var(--primary-color, #0288d1);
    --muted: var(--secondary-text-color, #666);
    --line: var(--divider-color, #8885);
    --fill: var(--ha-color-form-background, var(--input-fill-color, #8881));
    --mono: ui-monospace, Menlo, Consolas, monospace;
  }
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  button,
  input,
  textarea {
    font: inherit;
    color: inherit;
  }
  button {
    display: inline-flex;
    align-items: center;
    gap: 8px;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  :disabled {
    opacity: 0.4;
    cursor: default;
  }
  button:focus-visible,
  .menu:focus-within,
  .well:focus-within,
  .picture :focus-visible + span {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  ha-icon {
    display: inline-flex;
    flex: none;
    --mdc-icon-size: 20px;
  }
  ha-selector {
    display: block;
    --ha-input-padding-bottom: 0;
  }
  hr {
    margin: 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
  code,
  pre,
  textarea {
    font-family: var(--mono);
    font-size: 13px;
  }
  code,
  pre {
    margin: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .stack,
  .items {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }
  .items:empty {
    display: none;
  }
  .options {
    display: flex;
    flex-wrap: wrap;
    gap: 12px 8px;
  }
  .options > * {
    flex: 1 1 200px;
    min-width: 0;
  }
  .options > .wide {
    flex-basis: 100%;
  }
  .aside > * > .header .title {
    margin-inline-start: 16px;
    color: var(--muted);
    font-size: 12px;
    font-weight: 400;
  }
  .form-row {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(200px, 100%), 1fr));
    gap: 12px 8px;
  }
  .two-controls {
    grid-template-columns: repeat(auto-fit, minmax(max(45%, min(160px, 100%)), 1fr));
  }
  .form-row > .notice {
    grid-column: 1 / -1;
  }
  .line {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    align-items: flex-start;
  }
  .input {
    flex: 1 1 140px;
    min-width: 0;
  }
  .tools,
  .moves,
  .buttons {
    display: flex;
  }
  .buttons {
    flex-wrap: wrap;
    gap: 8px;
  }
  .line > .tools {
    margin-top: 8px;
  }
  .icon,
  .menu {
    display: inline-flex;
    position: relative;
    flex: none;
    align-items: center;
    justify-content: center;
    width: 32px;
    height: 40px;
    border-radius: 8px;
    color: var(--muted);
  }
  .icon:enabled:hover,
  .menu:hover,
  .pill:enabled:hover {
    background: var(--fill);
  }
  .menu select,
  .well input,
  .picture input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  .menu select {
    color: var(--primary-text-color);
    background: var(--card-background-color);
    font-size: 16px;
  }
  .pill {
    justify-self: start;
    flex: none;
    min-height: 36px;
    padding: 0 16px 0 12px;
    border: 1px solid var(--line);
    border-radius: 18px;
    font-weight: 500;
  }
  .pill .swatch {
    width: 18px;
    height: 18px;
  }
  .pill ha-icon {
    color: var(--accent);
  }
  .hint,
  .label,
  small {
    margin: 4px 0;
    color: var(--muted);
    font-size: 12px;
    line-height: 1.35;
    overflow-wrap: anywhere;
  }
  .input .hint {
    margin-inline: 16px;
  }
  .stack > .hint {
    margin: 0;
  }
  .label {
    color: inherit;
    font-size: 14px;
  }

  .notice {
    margin-top: 4px;
    padding: 8px 12px;
    border-inline-start: 4px solid var(--info-color, #039be5);
    border-radius: 4px;
    background: var(--fill);
    overflow-wrap: anywhere;
  }
  .notice b {
    display: block;
  }
  .error {
    border-color: var(--error-color, #db4437);
  }
  .warning {
    border-color: var(--warning-color, #ffa600);
  }
  .success {
    border-color: var(--success-color, #43a047);
  }

  .box {
    display: block;
    flex: 1;
    min-width: 0;
    min-height: 56px;
    padding: 7px 16px;
    border-radius: 4px 4px 0 0;
    background: var(--fill);
    box-shadow: inset 0 -1px var(--muted);
    cursor: text;
  }
  .box:focus-within {
    box-shadow: inset 0 -2px var(--accent);
  }
  .box > span {
    display: block;
    overflow: hidden;
    opacity: 0.75;
    font-size: 12px;
    line-height: 18px;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  .box input,
  textarea {
    display: block;
    width: 100%;
    padding: 2px 0;
    border: 0;
    outline: 0;
    background: none;
  }
  textarea {
    line-height: 20px;
    resize: vertical;
  }
  .adder {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  .outlined {
    border: 1px solid var(--line);
    border-radius: 12px;
  }
  .header {
    display: flex;
    align-items: center;
  }
  .header > :first-child {
    flex: 1;
    min-width: 0;
  }
  .toggle {
    display: flex;
    align-items: center;
    gap: 12px;
    width: 100%;
    min-height: 40px;
    border-radius: 12px;
    text-align: start;
  }
  .outlined > .header .toggle {
    min-height: 52px;
    padding: 4px 12px;
  }
  .toggle ha-icon {
    color: var(--muted);
  }
  .title {
    flex: 1;
    min-width: 0;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .title small {
    display: block;
    margin: 0;
    overflow: hidden;
    font-weight: 400;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  .chevron {
    flex: none;
    width: 8px;
    height: 8px;
    margin: -4px 4px 0;
    border: solid var(--muted);
    border-width: 0 2px 2px 0;
    transform: rotate(45deg);
  }
  [aria-expanded='true'] > .chevron {
    margin-top: 4px;
    transform: rotate(225deg);
  }
  .left-chevron .chevron {
    order: -1;
  }
  .outlined > .stack {
    padding: 4px 4px 12px 10px;
  }

  .color {
    display: flex;
    position: relative;
  }
  .color .box {
    padding-inline-end: 48px;
  }
  .well {
    position: absolute;
    top: 12px;
    inset-inline-end: 8px;
    padding: 2px;
    border-radius: 50%;
  }
  .swatch {
    display: block;
    flex: none;
    width: 28px;
    height: 28px;
    border: 1px solid var(--line);
    border-radius: 14px;
    overflow: hidden;
    background: repeating-conic-gradient(#8884 0 25%, #0000 0 50%) 0 0 / 10px 10px;
  }
  .swatch::after {
    content: '';
    display: block;
    height: 100%;
    background: var(--color);
  }
  .colors {
    position: absolute;
    z-index: 3;
    top: 100%;
    inset-inline: 0;
    background: var(--card-background-color, #fff);
    box-shadow: 0 4px 12px #0004;
    max-height: 224px;
    margin: 0;
    padding: 0;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 0 0 8px 8px;
  }
  .colors li {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 6px 10px;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .colors li:hover,
  .colors [aria-selected='true'] {
    background: var(--line);
  }

  .pictures {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(124px, 1fr));
    gap: 2px;
  }
  .picture {
    position: relative;
    font-size: 12px;
    text-align: center;
  }
  .picture input {
    z-index: 1;
  }
  .picture > span {
    display: block;
    height: 100%;
    padding: 4px;
    border: 2px solid transparent;
    border-radius: 12px;
  }
  .picture :checked + span {
    border-color: var(--accent);
    font-weight: 500;
  }
  .sample {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    height: 52px;
    padding: 6px;
    border-radius: 8px;
    background: #000;
    --primary-text-color: #e1e1e1;
    text-align: start;
    contain: strict;
    pointer-events: none;
  }
`;
