import { refuse } from '../config/errors.js';
import { didYouMean } from '../config/suggest.js';
import { errorMessage, warnOnce } from '../core/log.js';
import { getPath, hasOwn, own, type Dict, type Path } from '../core/objects.js';
import { t } from '../i18n/index.js';
import type { ProcessorConfig, SourceConfig } from './config.js';
import { PROCESSORS, type Processor } from './processors.js';
import { findUnits } from './units.js';

/** The step that `step` reads. For a conversion `from` is a unit, unless `from_unit` gives that. */
const inputOf = (step: ProcessorConfig): string | undefined =>
  step.type === 'convert_unit' && !step.from_unit ? undefined : step.from;

/** The unit of a step's result, given the source's own. */
export function unitOf(config: SourceConfig, name: string | undefined, unit: string): string {
  const step = name && own(config.processing, name.split('.')[0] as string);
  if (!step) return unit;
  if (step.type === 'convert_unit')
    return findUnits(step.from_unit ?? step.from, step.to ?? step.to_unit)[1]?.symbol ?? '';
  if (/^(sc|ex|th|du)/.test(step.type) || name.endsWith('.count')) return '';
  const inner = unitOf(config, inputOf(step), unit);
  if (step.type !== 'rate') return inner;
  return `${inner}/${step.period ?? { per_second: 's', per_minute: 'min', per_hour: 'h' }[step.unit ?? 'per_second']}`;
}

interface Step {
  name: string;
  input: string[];
  sources: string[][];
  run: Processor;
}

/** A source's steps, each after those it reads. Throws a `ConfigError` if they cannot work. */
export class Pipeline {
  /** The value under `v`, and each step's result under its name. */
  results: Dict = {};
  private readonly steps: Step[] = [];
  private readonly read = new Set<string>();

  constructor({ processing = {} }: SourceConfig, path: Path = []) {
    const add = (name: string, chain: string[]): void => {
      const fail = (message: string): never => refuse([...path, 'processing', name], message);
      if (chain.includes(name))
        fail(t('data.circular_steps', { steps: [...chain, name].join(' → ') }));
      if (this.steps.some((step) => step.name === name)) return;
      const config = processing[name] as ProcessorConfig;
      const [input = [], ...sources] = [inputOf(config) ?? 'v', ...(config.sources ?? [])].map(
        (reference) => {
          const [head = '', ...rest] = reference.split('.');
          this.read.add(head);
          if (reference === 'v') return [head];
          if (hasOwn(processing, head)) add(head, [...chain, name]);
          else fail(t('data.no_step', { name: head }) + didYouMean(head, Object.keys(processing)));
          return [head, ...rest];
        },
      );
      try {
        this.steps.push({ name, input, sources, run: PROCESSORS[config.type](config) });
      } catch (error) {
        fail(errorMessage(error));
      }
    };
    if (hasOwn(processing, 'v')) refuse([...path, 'processing'], '"v" names the value itself.');
    for (const name of Object.keys(processing)) add(name, []);
  }

  /** `fresh` and `wanted` are those of a `Moment`. */
  run(value: unknown, time: number, context: unknown[], fresh: boolean, wanted: boolean): void {
    const before = this.results;
    const results: Dict = (this.results = { v: value });
    for (const { name, input, sources, run } of this.steps) {
      const given = getPath(results, input);
      try {
        const result = run(given, {
          time,
          fresh: fresh || (typeof given !== 'object' && given !== getPath(before, input)),
          wanted: wanted || this.read.has(name),
          sources: sources.map((source) => getPath(results, source)),
          context,
        });
        results[name] = typeof result === 'number' && !isFinite(result) ? undefined : result;
      } catch (error) {
        warnOnce(`The data source step "${name}" failed: ${errorMessage(error)}`);
      }
    }
  }
}
