/** An element for the entry file to define. */
export interface ElementEntry {
  tag: string;
  element: CustomElementConstructor;
  /** Lists it in HA's card picker. */
  picker?: { name: string; description: string; preview?: boolean };
  /** Lists it among the features of HA's tile card. */
  feature?: { name: string; [key: string]: unknown };
}
