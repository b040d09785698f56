import { css } from 'lit';

export const baseStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
  }
  :host([hidden]) {
    display: none !important;
  }
  .lcards-error {
    box-sizing: border-box;
    max-height: 100%;
    padding: 8px 12px;
    overflow: auto;
    border-inline-start: 12px solid #f2484b;
    border-radius: 12px 4px 4px 12px;
    background: #3a1214;
    color: #fff;
    font-size: 0.875rem;
    line-height: 1.35;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
`;
