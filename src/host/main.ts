import { runSearch } from '../commands/search/run.js';
import { reportError } from '../commands/shared/errors.js';
import { packageRoot } from '../project/installation.js';

/** Closed: a new word here would take a search away from someone. */
const COMMAND_WORDS = [
  'search',
  'def',
  'refs',
  'query',
  'check',
  'plugins',
  'config',
  'cache',
  'lsp',
  'mcp',
  'help',
  'autocomplete',
];

export async function main(argv: string[]): Promise<void> {
  try {
    const [first = '', ...rest] = argv;
    const isCommand = COMMAND_WORDS.includes(first);
    const flags = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
    if (argv.length === 0 || first === '--version' || first === '--help' || first === '-h') return await runOclif(argv);
    if (isCommand && first !== 'search') return await runOclif(argv);
    if (flags.includes('--help') || flags.includes('-h')) return await runOclif(['search', '--help']);
    // A search needs nothing of oclif, which takes longer to load than the search takes to run.
    process.exitCode = await runSearch(isCommand ? rest : argv);
  } catch (error) {
    process.exitCode = reportError(error);
  }
}

async function runOclif(argv: string[]): Promise<void> {
  const { run, handle } = await import('@oclif/core');
  await run(argv, { root: packageRoot }).catch(handle);
}
