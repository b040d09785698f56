import { parseArgs } from 'node:util';
import { didYouMean } from '../config/suggest.js';
import { own } from '../core/objects.js';
import { Failure } from './failure.js';

export const USAGE = `Usage: lcards COMMAND [OPTIONS]

  check FILE…      Find mistakes in dashboards, views or cards. Takes folders too.
      --strict         fail on warnings too
      --watch          check again whenever a file changes
      --entities FILE  the entity ids that exist
      --config FOLDER  the folder that /config stands for in includes
      --switching      the files were written for the original LCARdS
      --offline        do not connect, even if HA_URL is set
  list             Show HA's dashboards.
  status [NAME…]   Say whether HA, the file or both have changed.
  diff [NAME…]     Show the lines that differ.
  pull [NAME…]     Write each dashboard to NAME/dashboard.yaml.
      --force          overwrite local edits
      --dry-run        write nothing
  push [NAME…]     Check, summarise, ask, and save to HA.
      --force          overwrite edits made in HA
      --dry-run        save nothing
      --yes, -y        do not ask
      --no-check       push in spite of errors in cards

  --json           For check, list and status: print JSON.
  --dir FOLDER     The workspace. Default: the current folder.
  --help, --version

HA_URL and HA_TOKEN give Home Assistant's address and a long-lived access token.
Exit code: 0 fine, 1 mistakes, differences or a refusal, 2 could not run.`;

const OPTIONS = {
  config: { type: 'string' },
  switching: { type: 'boolean' },
  dir: { type: 'string' },
  entities: { type: 'string' },
  json: { type: 'boolean' },
  strict: { type: 'boolean' },
  watch: { type: 'boolean' },
  offline: { type: 'boolean' },
  force: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  'no-check': { type: 'boolean' },
  yes: { type: 'boolean', short: 'y' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Option = keyof typeof OPTIONS;

const COMMANDS = {
  check: ['json', 'strict', 'watch', 'entities', 'offline', 'config', 'switching'],
  list: ['json'],
  status: ['json'],
  diff: [],
  pull: ['force', 'dry-run'],
  push: ['force', 'dry-run', 'yes', 'no-check'],
} satisfies Record<string, Option[]>;

export type Flags = {
  [K in Option]?: (typeof OPTIONS)[K]['type'] extends 'string' ? string : boolean;
};

export interface Arguments {
  command: keyof typeof COMMANDS | 'help' | 'version';
  names: string[];
  flags: Flags;
}

export function readArguments(args: string[]): Arguments {
  const parsed = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const [command, ...names] = parsed.positionals;
  const flags = parsed.values as Flags;
  if (flags.version) return { command: 'version', names, flags };
  if (flags.help || command === 'help') return { command: 'help', names, flags };
  if (command === undefined) throw new Failure(USAGE);
  const options = own<string[]>(COMMANDS, command);
  const help = ' See "lcards --help".';
  if (!options) {
    const hint = didYouMean(command, Object.keys(COMMANDS)) || help;
    throw new Failure(`There is no command "${command}".${hint}`);
  }
  const accepted = [...options, 'dir'];
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!accepted.includes(name)) {
      const spellings = accepted.map((each) => `--${each}`);
      throw new Failure(
        `${command} has no option ${rawName}.${didYouMean(rawName, spellings) || help}`,
      );
    }
    const needsValue = OPTIONS[name as Option].type === 'string';
    if (needsValue && (!value || value.startsWith('-')))
      throw new Failure(`${rawName} needs a path.`);
    if (!needsValue && value !== undefined) throw new Failure(`${rawName} takes no value.`);
  }
  return { command: command as keyof typeof COMMANDS, names, flags };
}
