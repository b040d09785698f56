import { css } from 'lit';

/** For a card that fills its cell, and keeps inside it whatever size its config asks for. */
export const fillingStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    height: 100%;
    max-width: 100%;
    max-height: 100%;
    outline: none;
    -webkit-tap-highlight-color: transparent;
    -webkit-touch-callout: none;
    -webkit-user-select: none;
    user-select: none;
  }
  /* HA's card picker makes its previews blocks, in which a shape has no height. */
  :host([in-picker]:not([hidden])) {
    display: flex !important;
    height: auto;
  }
  :host([in-picker]) > * {
    box-sizing: border-box;
    width: 100%;
  }
  /* HA gives this class to the elements of a picture, which have no cell to fill. */
  :host(.element) {
    width: 180px;
    height: auto;
  }
`;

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
    -webkit-user-select: text;
    user-select: text;
  }
`;
