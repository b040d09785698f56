import manifest from '../../package.json';
import { errorMessage } from '../core/log.js';
import { readArguments, USAGE, type Arguments } from './arguments.js';
import { check } from './check/command.js';
import { EXIT, Failure } from './failure.js';
import { HomeAssistant } from './sync/home-assistant.js';
import { diff, list, status } from './sync/inspect.js';
import { pull } from './sync/pull.js';
import { push } from './sync/push.js';
import { Workspace } from './sync/workspace.js';
import { guarded, tokenOf, type Terminal } from './terminal.js';

async function dispatch({ command, names, flags }: Arguments, terminal: Terminal): Promise<number> {
  if (command === 'help' || command === 'version') {
    terminal.print(command === 'help' ? USAGE : manifest.version);
    return EXIT.ok;
  }
  const workspace = new Workspace(flags.dir ?? '.', tokenOf(terminal.env));
  if (command === 'check') return check(terminal, workspace, names, flags);
  const { json = false, force = false, yes = false, 'dry-run': dryRun = false } = flags;
  return HomeAssistant.with(terminal.env, (ha) => {
    const sync = { terminal, ha, workspace };
    return {
      list: () => list(sync, json),
      status: () => status(sync, names, json),
      diff: () => diff(sync, names),
      pull: () => pull(sync, names, { force, dryRun }),
      push: () => push(sync, names, { force, dryRun, yes, check: !flags['no-check'] }),
    }[command]();
  });
}

/** Runs one command line, and returns its exit code. */
export async function run(args: string[], unguarded: Terminal): Promise<number> {
  const terminal = guarded(unguarded);
  try {
    return await dispatch(readArguments(args), terminal);
  } catch (error) {
    terminal.printError(errorMessage(error));
    return error instanceof Failure ? error.exitCode : EXIT.cannotRun;
  }
}
