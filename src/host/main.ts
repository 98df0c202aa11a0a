import { runSearch } from '../commands/search/run.js';
import { reportError } from '../commands/shared/errors.js';
import { type InstalledPlugin, installedPlugins } from './plugins/installed.js';

/** Closed: a new word here would take a search away from someone. */
const COMMAND_WORDS = 'search def refs query check plugins config cache lsp mcp help autocomplete'.split(' ');
const HELP_FLAGS = ['--help', '-h'];

/** These need nothing of oclif, which takes longer to load than they take to run. */
const QUICK_COMMANDS = new Map<string | undefined, (argv: string[]) => Promise<number>>([
  ['search', runSearch],
  ['def', async (argv) => (await import('../commands/def/run.js')).runDef(argv)],
  ['refs', async (argv) => (await import('../commands/refs/run.js')).runRefs(argv)],
]);

export async function main(argv: string[]): Promise<void> {
  try {
    const plugins = installedPlugins();
    const command = await withCommand(argv, plugins);
    const hasHooks = plugins.some(({ manifest }) => Object.keys(manifest?.oclif?.hooks ?? {}).length > 0);
    const needsOclif = hasHooks || flagsOf(command).some((flag) => HELP_FLAGS.includes(flag));
    const runQuickly = needsOclif ? undefined : QUICK_COMMANDS.get(command[0]);
    if (runQuickly) process.exitCode = await runQuickly(command.slice(1));
    else await (await import('./oclif.js')).runOclif(command);
  } catch (error) {
    process.exitCode = reportError(error);
  }
}

/** The command line, with `search` before it unless it starts with a command. */
async function withCommand(argv: string[], plugins: InstalledPlugin[]): Promise<string[]> {
  const [first] = argv;
  if (first === undefined || [...COMMAND_WORDS, ...HELP_FLAGS, '--version'].includes(first)) return argv;
  const withCommands = plugins.filter(({ manifest }) => manifest?.oclif?.commands ?? manifest?.oclif?.plugins);
  if (withCommands.length > 0 && /^\w[\w-]*$/.test(first)) {
    const { pluginWords } = await import('./plugins/command-words.js');
    if ((await pluginWords(withCommands, !flagsOf(argv).includes('--no-cache'))).includes(first)) return argv;
  }
  return ['search', ...argv];
}

function flagsOf(argv: string[]): string[] {
  return argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
}
