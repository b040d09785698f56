/** One text as it is drawn at its configured size. All lengths here are pixels. */
export interface MeasuredText {
  fontSize: number;
  lineHeight: number;
  /** The width that its words need. */
  width: number;
  /** The width that its box gives them. */
  room: number;
  /** Its share of any width that the card frees, from 0 to 1. */
  share: number;
}

export interface MeasuredBox {
  texts: MeasuredText[];
  /** The height that the rows have, as a share of what they need. At most 1. */
  heightRatio: number;
  /** The width freed by narrowing the icon area and the padding as far as they go. */
  slack: number;
  /** The further width freed by leaving the icon out. */
  iconWidth: number;
}

export interface FitPlan {
  sizes: { fontSize: number; lineHeight: number }[];
  /** How much of the slack is given to the texts, from 0 to 1. */
  squeeze: number;
  hidesIcon: boolean;
}

/** Text shrinks to this size before anything else yields. */
const COMFORTABLE_SIZE = 13;
/** Rather than go below this size, text takes the icon's place. */
const SMALLEST_BESIDE_ICON = 11;
/** Text that does not fit at this size is cut. */
export const SMALLEST_SIZE = 10;
/** Lines may move this close together, as a share of the font size, before their letters shrink. */
const TIGHT_LINE = 1.05;
/** An ellipsis comes at the least excess, so shrunk text keeps this much to spare. */
const SPARE = 1;

/** WebKit's small text can be wider than its size alone would make it. */
const HINTING = 1.04;

const overflows = ({ width, room }: MeasuredText): boolean => width > room + 0.05;

/** The width that the card must free for every text to fit at `size`, or at its own if smaller. */
const shortfallAt = (texts: MeasuredText[], size: number): number =>
  Math.max(
    0,
    ...texts
      .filter((text) => overflows(text) && text.share > 0)
      .map(
        ({ width, fontSize, room, share }) =>
          (width * HINTING * Math.min(1, size / fontSize) + SPARE - room) / share,
      ),
  );

/** Text shrinks, then the icon yields, and only then is it cut. */
export function planFit({ texts, heightRatio, slack, iconWidth }: MeasuredBox): FitPlan {
  const hidesIcon = iconWidth > 0 && shortfallAt(texts, SMALLEST_BESIDE_ICON) > slack;
  const squeezed = Math.min(slack, shortfallAt(texts, COMFORTABLE_SIZE));
  const freed = squeezed + (hidesIcon ? iconWidth : 0);
  const sizes = texts.map((text) => {
    const { fontSize, width, room, share } = text;
    const lineHeight = text.lineHeight * heightRatio;
    const byWidth = overflows(text)
      ? (fontSize * (room + freed * share - SPARE)) / (width * HINTING)
      : fontSize;
    const byHeight = Math.max(fontSize * heightRatio, lineHeight / TIGHT_LINE);
    const fitting = Math.min(byWidth, byHeight);
    if (fitting >= fontSize) return { fontSize, lineHeight };
    // Whole pixels give neighbours few different sizes.
    const whole = Math.floor(fitting + 1e-6);
    return { fontSize: Math.min(fontSize, Math.max(SMALLEST_SIZE, whole)), lineHeight };
  });
  return { sizes, squeeze: slack > 0 ? squeezed / slack : 0, hidesIcon };
}
