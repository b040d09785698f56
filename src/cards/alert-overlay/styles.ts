import { css } from 'lit';

export const placeholderStyles = css`
  :host {
    width: auto !important;
    height: auto !important;
  }
  .placeholder {
    padding: 10px 14px;
    border-inline-start: 20px solid #ffa033;
    border-radius: 20px 6px 6px 20px;
    background: #14161c;
    color: #dfe1e8;
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }
  .duplicate {
    border-color: #f2484b;
  }
  b {
    font: 500 1.375rem/1.2 var(--lcards-font);
    text-transform: uppercase;
  }
  p {
    margin: 4px 0 0;
  }
  .advice,
  .duplicate b {
    color: #ffcc33;
  }
`;

export const layerStyles = css`
  :host {
    display: contents;
  }
  dialog,
  .lcards-error {
    position: fixed;
    z-index: 2147483647;
    top: 0;
  }
  dialog {
    inset: 0;
    box-sizing: border-box;
    width: auto;
    max-width: none;
    height: auto;
    max-height: none;
    margin: 0;
    padding: max(16px, env(safe-area-inset-top)) 16px max(16px, var(--safe-area-inset-bottom, env(safe-area-inset-bottom)));
    overflow: hidden;
    align-items: center;
    justify-content: center;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    pointer-events: none;
    -webkit-tap-highlight-color: transparent;
  }
  dialog[open] {
    display: flex;
  }
  dialog::backdrop {
    background: none;
  }
  /* Above HA's header and sidebar, below its dialogs. */
  dialog.lowered {
    z-index: 7;
  }
  dialog[data-blocking],
  .panel {
    pointer-events: auto;
  }
  [data-position^='top'] {
    align-items: flex-start !important;
  }
  [data-position^='bottom'] {
    align-items: flex-end !important;
  }
  [data-position$='left'] {
    justify-content: flex-start !important;
  }
  [data-position$='right'] {
    justify-content: flex-end !important;
  }
  .layer {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .panel {
    position: relative;
    display: flex;
    flex-direction: column;
    width: 540px;
    max-width: 100%;
    max-height: 100%;
    overflow: hidden auto;
  }
  .plate,
  .console {
    border-radius: 40px;
    background: #000;
  }
  /* On a low screen the symbol gives way to the words and the buttons. */
  .plate .content > lcards-button {
    max-width: var(--symbol-width, max(160px, 160vh - 460px));
    margin: auto;
  }
  .plate .console {
    padding-top: 4px;
  }
  .panel:not(.plate) {
    gap: 8px;
  }
  .content {
    min-height: 0;
    overflow: hidden auto;
  }
  .own-card,
  hui-card,
  .content > lcards-button {
    display: block;
    height: 100%;
  }
  .unseen {
    position: absolute;
    width: 100%;
    height: 0;
    overflow: hidden;
  }
  .broken {
    visibility: hidden;
  }
  .broken hui-card {
    height: auto;
  }
  .console {
    flex: none;
    padding: 16px;
    color: #fff;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .console.bare {
    padding: 0;
    background: none;
  }
  .bare .buttons {
    justify-content: flex-end;
  }
  .bare button {
    flex: none;
    min-height: 32px;
    padding: 0 18px;
    font-size: 1rem;
  }
  p {
    margin: 0 0 12px;
  }
  .message,
  .details,
  button {
    font: 500 1.25rem/1.15 var(--lcards-font);
    letter-spacing: 0.02em;
    text-transform: uppercase;
  }
  .message {
    max-height: 30vh;
    overflow: hidden auto;
    font-size: 2rem;
    line-height: 1.25;
    white-space: pre-line;
  }
  .details {
    color: var(--accent);
  }
  .details span + span {
    margin-inline-start: 8px;
    padding-inline-start: 12px;
    border-inline-start: 4px solid;
  }
  .note {
    font-size: 1rem;
    line-height: 1.35;
  }
  .warning {
    padding: 8px 12px;
    border-inline-start: 12px solid #ffcc33;
    border-radius: 12px 4px 4px 12px;
    background: #2b2408;
    text-align: start;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .buttons + .buttons {
    margin-top: 6px;
  }
  button,
  input {
    flex: 1 1 auto;
    box-sizing: border-box;
    min-height: 48px;
    padding: 6px 24px;
    border: 0;
    border-radius: 24px;
  }
  button {
    background: #9ea5ba;
    color: #000;
    cursor: pointer;
  }
  button:active {
    filter: brightness(1.25);
  }
  button:focus-visible,
  input:focus-visible {
    outline: 3px solid #fff;
    outline-offset: 1px;
  }
  .main {
    background: var(--accent);
  }
  .own {
    background: #ffcc99;
  }
  .destructive {
    background: #b3120c;
    color: #fff;
  }
  ha-icon {
    margin-inline-end: 6px;
  }
  input {
    flex-basis: 100%;
    background: #2f3749;
    color: #fff;
    font-size: 1.125rem;
  }
  input::placeholder {
    color: #d2d5df;
  }
  .countdown {
    height: 4px;
    margin-top: 12px;
    background: var(--accent);
    animation: countdown linear forwards;
  }
  @keyframes countdown {
    to {
      transform: scaleX(0);
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .countdown {
      display: none;
    }
  }
`;
