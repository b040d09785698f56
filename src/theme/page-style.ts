/** Adds a style sheet to the page itself, outside every shadow root. */
export function addStyle(text: string): HTMLStyleElement {
  const style = document.createElement('style');
  style.textContent = text;
  return document.head.appendChild(style);
}
