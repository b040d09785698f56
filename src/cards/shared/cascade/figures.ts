export const FORMATS = ['digit', 'float', 'alpha', 'hex', 'mixed'] as const;
export type Format = (typeof FORMATS)[number];

const below = (limit: number): number => Math.floor(Math.random() * limit);
const capital = (): string => String.fromCharCode(65 + below(26));

const MAKERS: Record<Format, () => string> = {
  digit: () => String(below(10_000)).padStart(4, '0'),
  float: () => (below(10_000) / 100).toFixed(2),
  alpha: () => capital() + capital(),
  hex: () => below(0x10000).toString(16).toUpperCase().padStart(4, '0'),
  mixed: () => MAKERS[FORMATS[below(4)] as Format](),
};

/** A made-up figure, for decoration. */
export const randomFigure = (format: Format): string => MAKERS[format]();
