import { css } from 'lit';

export const controlStyles = css`
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  :focus-visible { outline: 2px solid #fff; outline-offset: 1px; }
  b, button, select, .status {
    font: 500 18px / 1.2 var(--lcards-font);
    letter-spacing: 0.03em;
    text-transform: uppercase;
  }
  p, small { font-size: 14px; line-height: 1.4; color: var(--lcards-gray-medium-light); }
  code { display: block; font-size: 12px; user-select: all; -webkit-user-select: all; }
  p[role] {
    position: sticky;
    top: 0;
    z-index: 1;
    margin: 0 0 12px;
    padding: 10px 20px;
    border-radius: 20px;
    background: var(--lcards-alert-red);
    color: #000;
    font-weight: 500;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    min-width: 64px;
    min-height: 40px;
    padding: 0 18px;
    border: 0;
    border-radius: 99px;
    background: var(--lcards-purple);
    color: var(--lcards-on-purple);
    white-space: nowrap;
    cursor: pointer;
  }
  button:active { filter: brightness(1.25); }
  button:disabled { opacity: 0.4; cursor: default; }
  .toggle, .choice button { background: var(--lcards-gray-dark); color: var(--lcards-on-gray-dark); }
  .toggle { min-width: 84px; }
  button.main, button[aria-pressed='true'], [aria-current='page'] {
    background: var(--lcards-amber-light);
    color: var(--lcards-on-amber-light);
  }
  section > .main { margin-top: 12px; }
  .danger { background: var(--lcards-alert-red); color: #000; }
  input, select {
    min-width: 0;
    height: 40px;
    padding: 0 16px;
    border: 0;
    border-radius: 99px;
    background: var(--lcards-gray-dark);
    color: var(--lcards-on-gray-dark);
  }
  input { flex: auto; max-width: 100%; font: inherit; font-size: 16px; }
  input[type='range'] { padding: 0; background: none; accent-color: var(--lcards-amber); }
  select {
    appearance: none;
    width: 140px;
    padding-right: 28px;
    background: conic-gradient(from -30deg at bottom, currentColor 60deg, transparent 0) right 14px center / 10px 8px no-repeat var(--lcards-gray-dark);
    cursor: pointer;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 16px;
    align-items: center;
    padding: 8px 0;
    border-bottom: 1px solid var(--lcards-gray-darkest);
  }
  .what { flex: 1 1 200px; min-width: 0; overflow-wrap: anywhere; }
  .columns .what { flex-basis: 0; }
  small { display: block; }
  .controls, form, .choice { display: flex; gap: 5px; align-items: center; max-width: 100%; }
  .controls { flex-wrap: wrap; }
  .choice { gap: 3px; }
  .choice :not(:first-child) { border-top-left-radius: 0; border-bottom-left-radius: 0; }
  .choice :not(:last-child) { border-top-right-radius: 0; border-bottom-right-radius: 0; }
  .status { margin-right: 10px; color: var(--lcards-gray-medium-light); }
  .good { color: var(--lcards-alert-green); }
  .bad { color: var(--lcards-alert-red); }
  .columns, .modes { display: grid; }
  .columns { grid-template-columns: repeat(auto-fill, minmax(min(100%, 380px), 1fr)); column-gap: 40px; }
  .modes { grid-template-columns: repeat(auto-fit, minmax(100px, 1fr)); gap: 8px; margin: 12px 0 8px; }
  .modes button {
    min-height: 56px;
    border: 3px solid var(--accent);
    background: none;
    color: var(--accent);
    font-size: 22px;
  }
  .modes button[aria-pressed='true'] { background: var(--accent); color: #000; }
`;
