export type FaultKind =
  | 'outside-shape'
  | 'clipped'
  /** Text is shortened, though it could still shrink or take its icon's place. */
  | 'ellipsis'
  /** Text is shortened as the last resort. The card is right, and the name too long for its place. */
  | 'too-long'
  | 'overlap'
  | 'zero-size'
  | 'sideways-scroll'
  /** A card shows an error, so what it should have drawn was not checked. */
  | 'error';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface FitFault {
  kind: FaultKind;
  /** The tag of the element that drew it, or `page`. */
  owner: string;
  /** The nearest `fit-name:` among the `tags` of the cards around it. */
  name?: string;
  /** The words at fault, or the element. */
  what: string;
  /** In pixels from the top left of the page. */
  box: Box;
}

export interface FitReport {
  faults: FitFault[];
  /** How many of our elements were judged, to show that there was something to check. */
  checked: number;
}
