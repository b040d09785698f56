const COLOURS_AND_FONTS = /^--(?!lcards-|lcars-).*(color|background|font)/;

function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    // A sheet from another host, such as a web font's, may not be read.
    return [];
  }
}

/**
 * HA's own value for each colour and font that the user's theme has changed. A light theme may
 * set any of hundreds, and HA's values follow the few that the look sets.
 */
export function themeReset(): Record<string, string> {
  const themed = [...document.documentElement.style].filter((name) => COLOURS_AND_FONTS.test(name));
  if (themed.length === 0) return {};
  const defaults = [...document.styleSheets]
    .flatMap(rulesOf)
    .filter((rule): rule is CSSStyleRule => (rule as CSSStyleRule).selectorText === 'html');
  const reset: Record<string, string> = {};
  for (const { style } of defaults) {
    for (const name of themed) {
      const value = style.getPropertyValue(name);
      if (value) reset[name.slice(2)] = value;
    }
  }
  return reset;
}
