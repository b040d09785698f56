import { css } from 'lit';

export const chartStyles = css`
  :host {
    color: var(--primary-text-color);
    font: 500 14px/1.2 var(--lcards-font);
    text-transform: uppercase;
    --slot: rgba(128, 136, 160, 0.16);
  }
  .chart {
    display: flex;
    flex: 1 1 250px;
    flex-direction: column;
    gap: 4px 12px;
    min-height: 0;
    /* Time runs to the right in every language, and the frame is drawn around that. */
    direction: ltr;
  }
  .legend-top {
    flex-direction: column-reverse;
  }
  .legend-left {
    flex-direction: row-reverse;
  }
  .panel {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  :focus-visible {
    outline: 2px solid;
    outline-offset: 1px;
  }

  .header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    min-height: 26px;
  }
  .header[role] {
    cursor: pointer;
  }
  .header i {
    flex: none;
    align-self: stretch;
    background: var(--frame);
  }
  .elbow {
    width: 20px;
    border-radius: 13px 0 0 13px;
  }
  .joined .elbow {
    background: var(--elbow, var(--frame));
    width: calc(var(--spine) + 18px);
    /* The overlap hides the seam where a scaled frame rounds the two apart. */
    margin-bottom: -1px;
    border-radius: 26px 0 0;
    clip-path: polygon(0 0, 100% 0, 100% calc(100% - 1px), var(--spine) calc(100% - 1px), var(--spine) 100%, 0 100%);
  }
  .header .bar,
  .header.center .elbow,
  .header.right .elbow {
    flex-grow: 1;
  }
  .header.right .bar {
    display: none;
  }
  .header .bar {
    width: 8px;
    background: var(--lcards-frame-3);
  }
  .cap {
    width: 20px;
    border-radius: 0 13px 13px 0;
  }
  .title,
  .value {
    position: relative;
    min-width: 0;
    line-height: 1;
    overflow-wrap: anywhere;
  }
  .value {
    flex: none;
    max-width: 45%;
  }
  .period {
    font-size: 16px;
    white-space: nowrap;
  }

  .middle {
    display: flex;
    flex: 1;
    gap: 12px;
    min-height: 0;
  }
  .stage {
    position: relative;
    flex: 1;
    min-width: 0;
    touch-action: pan-y;
  }
  /* The ring lies inside the stage, clear of the title. */
  .stage:focus-visible {
    outline: none;
  }
  .stage:focus-visible::after {
    content: '';
    position: absolute;
    inset: 3px 0 0;
    border: 2px solid;
    border-radius: 6px;
    pointer-events: none;
  }
  .figure {
    position: absolute;
    /* Out of sight it is not drawn again, so it shrinks with its stage. */
    max-width: 100%;
    max-height: 100%;
    fill: currentColor;
  }
  .stroke {
    fill: none;
    stroke-linejoin: round;
  }
  @media (prefers-reduced-motion: no-preference) {
    .fades {
      animation: fade var(--fade) ease-out;
    }
  }
  @keyframes fade {
    from {
      opacity: 0;
    }
  }
  .notice {
    position: absolute;
    inset: 6px 0 0;
    display: flex;
    flex-direction: column;
    overflow: auto;
    border-radius: 13px;
    background: var(--slot);
    font-size: 16px;
    text-align: center;
  }
  p {
    margin: 0;
    padding: 2px 12px;
    overflow-wrap: anywhere;
    text-transform: none;
  }
  .notice p:first-child {
    margin-top: auto;
  }
  .notice p:last-child {
    margin-bottom: auto;
  }
  .offline .figure,
  .offline .value,
  .offline .key b {
    opacity: 0.35;
  }
  .lost {
    position: absolute;
    top: 50%;
    left: 50%;
    box-sizing: border-box;
    width: max-content;
    max-width: 90%;
    padding: 6px 14px;
    transform: translate(-50%, -50%);
    border-radius: 13px;
    background: var(--lcards-gray-darkest);
    color: var(--lcards-on-gray-darkest);
    font-size: 16px;
    text-align: center;
  }
  .note {
    padding: 4px 0 0;
  }

  .cursor > * {
    position: absolute;
    pointer-events: none;
  }
  .rule {
    width: 2px;
    margin-left: -1px;
    background: currentColor;
  }
  .dot {
    width: 10px;
    height: 10px;
    margin: -5px;
    border-radius: 50%;
  }
  .readout {
    top: 8px;
    z-index: 1;
    padding: 6px 10px;
    border-radius: 10px;
    background: var(--lcards-gray-darkest);
    color: var(--lcards-on-gray-darkest);
    overflow-wrap: anywhere;
  }
  .readout.light {
    background: var(--lcards-gray-lightest);
    color: var(--lcards-on-gray-lightest);
  }
  .row,
  .key {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .row {
    margin-top: 2px;
  }
  .row span {
    flex: 1;
  }
  .row::before,
  .key::before {
    content: '';
    flex: none;
    box-sizing: border-box;
    width: 18px;
    height: 12px;
    border: 2px solid var(--color);
    border-radius: 6px 0 0 6px;
    background: var(--color);
  }
  b {
    font-weight: inherit;
    text-transform: none;
  }

  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    text-transform: inherit;
    cursor: pointer;
  }
  .legend {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0 14px;
    max-height: 40%;
    overflow: hidden auto;
    scrollbar-width: thin;
  }
  .legend-left .legend,
  .legend-right .legend {
    flex-flow: column;
    max-width: 40%;
    max-height: none;
  }
  .key {
    flex: none;
    max-width: 100%;
    min-height: 24px;
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }
  .key b {
    flex: none;
  }
  .key[aria-pressed='false']::before {
    background: none;
  }
  .key[aria-pressed='false'] span {
    text-decoration: line-through;
  }

  .toolbar {
    display: flex;
    justify-content: flex-end;
    gap: 3px;
    margin-top: 6px;
  }
  .toolbar button {
    width: 48px;
    height: 28px;
    background: var(--lcards-frame-3);
    color: var(--lcards-on-frame-3);
  }
  .toolbar button:first-child {
    border-top-left-radius: 14px;
    border-bottom-left-radius: 14px;
  }
  .toolbar button:last-child {
    border-top-right-radius: 14px;
    border-bottom-right-radius: 14px;
  }
  .toolbar button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  .toolbar svg {
    display: block;
    height: 14px;
    margin: auto;
    fill: none;
    stroke: currentColor;
    stroke-width: 2.4;
  }
`;
