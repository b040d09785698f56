import { clamp, isDict, own, toList } from '../../core/objects.js';
import { mixColors, rgbaText } from '../../theme/rgba.js';
import { fitCanvas, preset, seededRandom, times, wrap } from './painter.js';

const DIGITS = '0123456789';
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** The signs that each place of a cell can hold. */
const FORMATS: Record<string, string[]> = {
  hex: times(4, () => `${DIGITS}ABCDEF`),
  digit: times(4, () => DIGITS),
  float: [DIGITS, '.', DIGITS, DIGITS],
  alpha: times(3, () => LETTERS),
  mixed: [LETTERS, LETTERS, DIGITS, DIGITS],
};
const STOPS = {
  start: 'var(--lcards-blue)',
  text: 'var(--lcards-blue-darkest)',
  end: 'var(--lcards-moonlight)',
};

/** Rows of figures, each row cycling through three colours in its own time. */
export const cascade = preset(
  {
    num_rows: 0,
    num_cols: 0,
    gap: 4,
    format: 'hex',
    refresh_interval: 0,
    font_size: 10,
    font_family: 'Antonio, monospace',
    colors: STOPS as unknown,
    pattern: 'default',
    timing: [] as unknown,
    speed_multiplier: 1,
    duration: 0,
  },
  (p, { width, height, density, copy, rgba }) => {
    const count = (given: number, room: number, each: number): number =>
      clamp(Math.floor(given || room / Math.max(4, each + p.gap)), 1, 100);
    const rows = count(p.num_rows, height, p.font_size * 1.2);
    const columns = count(p.num_cols, width, p.font_size * 2.2);
    const stops = { ...STOPS, ...(isDict(p.colors) && p.colors) };
    const [start, text, end] = [rgba(stops.start), rgba(stops.text), rgba(stops.end)];
    const custom = p.pattern === 'custom' ? toList(p.timing).filter(isDict) : [];
    const rhythms = times(rows, (row) => {
      const { duration, delay } = custom[row % custom.length] ?? {};
      const usual = own({ niagara: 2000, fast: 1000 }, p.pattern) ?? 2000 + ((row * 2) % 3) * 1000;
      const period = p.duration || (Number(duration) || usual) / p.speed_multiplier;
      const lag = Number(delay ?? (row % 8) * (p.pattern === 'fast' ? 50 : 100)) || 0;
      // Delays are written in seconds or in milliseconds.
      return { period: Math.max(334, period), lag: lag < 20 ? lag * 1000 : lag };
    });

    // The figures are written once and only recoloured, since text is slow to draw.
    const sheet = fitCanvas(width, height, density);
    sheet.font = `${p.font_size}px ${p.font_family}`;
    sheet.textAlign = 'center';
    sheet.textBaseline = 'middle';
    let written: string | undefined;
    const write = (edition: number): void => {
      const random = seededRandom(edition + copy * 1000);
      const places = own(FORMATS, p.format) ?? (FORMATS.hex as string[]);
      sheet.globalCompositeOperation = 'source-over';
      sheet.clearRect(0, 0, width, height);
      times(rows * columns, (at) => {
        const cell = places.map((signs) => signs[Math.floor(random() * signs.length)]).join('');
        const x = (((at % columns) + 0.5) * width) / columns;
        sheet.fillText(cell, x, ((Math.floor(at / columns) + 0.5) * height) / rows);
      });
      sheet.globalCompositeOperation = 'source-atop';
    };

    return {
      fps: 20,
      draw(context, seconds) {
        const now = seconds * 1000;
        const edition = p.refresh_interval
          ? Math.floor(now / Math.max(334, p.refresh_interval))
          : 0;
        const wanted = `${edition} ${document.fonts.status}`;
        if (written !== wanted) write(edition);
        written = wanted;
        rhythms.forEach(({ period, lag }, row) => {
          const phase = wrap((now - lag) / period, 1);
          const dimmed = mixColors(start, text, clamp((phase - 0.75) / 0.05, 0, 1));
          sheet.fillStyle = rgbaText(mixColors(dimmed, end, clamp((phase - 0.9) / 0.1, 0, 1)));
          sheet.fillRect(0, (row * height) / rows, width, height / rows);
        });
        context.drawImage(sheet.canvas, 0, 0, width, height);
      },
    };
  },
);
