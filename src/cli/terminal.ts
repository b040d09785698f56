import { createInterface } from 'node:readline';

/** All that a command knows of the process it runs in. */
export interface Terminal {
  env: Record<string, string | undefined>;
  print: (text: string) => void;
  printError: (text: string) => void;
  /** Missing where nobody is there to answer. */
  confirm?: (question: string) => Promise<boolean>;
  /** Ends `--watch`. */
  signal?: AbortSignal;
}

/** A shorter value is no token, and hiding it would garble ordinary words. */
const SHORTEST_TOKEN = 12;

export function tokenOf(env: Terminal['env']): string | undefined {
  const token = env.HA_TOKEN?.trim();
  return token && token.length >= SHORTEST_TOKEN ? token : undefined;
}

/** Keeps the token out of all output, and a dashboard's text from steering the terminal. */
export function guarded(terminal: Terminal): Terminal {
  const token = tokenOf(terminal.env);
  const clean = (text: string): string =>
    (token ? text.replaceAll(token, '[HA_TOKEN]') : text).replace(
      /[^\P{Cc}\n\t]/gu,
      (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return {
    ...terminal,
    print: (text) => terminal.print(clean(text)),
    printError: (text) => terminal.printError(clean(text)),
  };
}

const ask = (question: string): Promise<boolean> =>
  new Promise((resolve) => {
    const lines = createInterface({ input: process.stdin, output: process.stderr });
    lines.on('close', () => resolve(false));
    lines.question(`${question} [y/N] `, (answer) => {
      resolve(/^y(es)?$/i.test(answer.trim()));
      lines.close();
    });
  });

export const processTerminal = (): Terminal => ({
  env: process.env,
  print: (text) => void process.stdout.write(`${text}\n`),
  printError: (text) => void process.stderr.write(`${text}\n`),
  confirm: process.stdin.isTTY ? ask : undefined,
});

/** Rows of cells, in aligned columns. */
export function table(rows: string[][]): string {
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const line = (row: string[]): string => row.map((cell, at) => cell.padEnd(width(at))).join('  ');
  return rows.map((row) => line(row).trimEnd()).join('\n');
}
