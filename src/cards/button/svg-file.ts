import { errorMessage } from '../../core/log.js';
import { memoize } from '../../core/memo.js';
import { t } from '../../i18n/index.js';

const MAX_FILES = 30;

interface SvgFile {
  markup?: string;
  error?: string;
  /** Set while it loads. */
  loading?: Promise<void>;
}

async function load(file: SvgFile, url: string): Promise<void> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const markup = await response.text();
    if (!markup.includes('<svg')) throw new Error(t('cards.button.not_svg'));
    // An XML declaration or a comment may come first.
    file.markup = markup.slice(markup.indexOf('<svg'));
  } catch (error) {
    file.error = t('cards.button.svg_failed', { url, reason: errorMessage(error) });
  }
  file.loading = undefined;
}

const fileAt = memoize((_url: string): SvgFile => ({}), MAX_FILES);

/** A drawing's file, which all cards share. With `retry`, one that failed is asked for again. */
export function svgFile(url: string, retry: boolean): SvgFile {
  const file = fileAt(url);
  if (file.loading || file.markup || (file.error && !retry)) return file;
  file.error = undefined;
  file.loading = load(file, url);
  return file;
}
