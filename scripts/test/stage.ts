import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { inProject } from '../lib/paths.js';

export interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

export interface Stage {
  name: string;
  /** Stages that must have passed first. */
  needs?: string[];
  /** Gives the shell command, having installed what it needs. Throws `Skipped` if that cannot be had. */
  command: string | (() => Promise<string>);
  env?: Record<string, string>;
  /** For a test runner: reads how many tests it ran from its output. */
  count?: (output: string) => Counts;
}

export class Skipped extends Error {}

export interface Result extends Counts {
  name: string;
  status: 'passed' | 'FAILED' | 'SKIPPED';
  seconds: number;
  output: string;
}

function countIn(output: string, summary: RegExp): Counts {
  const line = [...output.matchAll(summary)].at(-1)?.[0] ?? '';
  const number = (word: string): number =>
    Number(new RegExp(`(\\d+) ${word}`).exec(line)?.[1] ?? 0);
  return { passed: number('passed'), failed: number('failed'), skipped: number('skipped') };
}

export const vitestCount = (output: string): Counts => countIn(output, /^ +Tests {2}.*/gm);
export const webTestRunnerCount = (output: string): Counts => countIn(output, /test files \|.*/g);

async function execute(stage: Stage): Promise<{ ok: boolean; output: string }> {
  const command = typeof stage.command === 'string' ? stage.command : await stage.command();
  const PATH = inProject('node_modules/.bin') + delimiter + process.env.PATH;
  const child = spawn(command, {
    shell: true,
    cwd: inProject(),
    env: { ...process.env, PATH, ...stage.env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [code] = await once(child, 'close');
  return { ok: code === 0, output: stripVTControlCharacters(output) };
}

async function runStage(stage: Stage, unmet: string | undefined): Promise<Result> {
  const start = Date.now();
  const finish = (status: Result['status'], output: string, counts?: Counts): Result => ({
    name: stage.name,
    status,
    seconds: Math.round((Date.now() - start) / 1000),
    output,
    passed: counts?.passed ?? 0,
    // A stage can fail without any test failing, and must still show in the last line.
    failed: Math.max(counts?.failed ?? 0, Number(status === 'FAILED')),
    skipped: Math.max(counts?.skipped ?? 0, Number(status === 'SKIPPED')),
  });
  if (unmet) return finish('FAILED', `Not run, because "${unmet}" did not pass.`);
  try {
    const { ok, output } = await execute(stage);
    const counts = stage.count?.(output);
    return finish(ok && counts?.passed !== 0 ? 'passed' : 'FAILED', output, counts);
  } catch (error) {
    return finish(
      error instanceof Skipped && !process.env.CI ? 'SKIPPED' : 'FAILED',
      String(error),
    );
  }
}

/** Runs the stages in order, `width` at a time, each as soon as those it needs are over. */
export async function runStages(
  stages: Stage[],
  width: number,
  onResult: (result: Result) => void,
): Promise<Result[]> {
  const waiting = [...stages];
  const running = new Set<Promise<unknown>>();
  const results = new Map<string, Result>();
  while (waiting.length || running.size) {
    const at = waiting.findIndex(({ needs = [] }) => needs.every((name) => results.has(name)));
    const [stage] = at >= 0 && running.size < width ? waiting.splice(at, 1) : [];
    if (!stage) {
      await Promise.race(running);
      continue;
    }
    const unmet = stage.needs?.find((name) => results.get(name)?.status !== 'passed');
    const job: Promise<unknown> = runStage(stage, unmet).then((result) => {
      results.set(stage.name, result);
      running.delete(job);
      onResult(result);
    });
    running.add(job);
  }
  return [...results.values()];
}
