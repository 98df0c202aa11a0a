import { withProjects } from '../../host/open.js';
import { printNotes } from '../../output/terminal.js';
import { UserError } from '../../project/errors.js';
import type { SearchOptions } from '../../search/types.js';
import { projectOptions } from '../shared/flags.js';
import { atMostOne, parseCommandLine } from '../shared/parse.js';
import { SEARCH_FLAGS, type SearchFlags } from './flags.js';

const NOT_INTERACTIVE = ['json', 'simple', 'vimgrep', 'trace', 'traceback', 'trace-all', 'clear-cache'] as const;

const KEYS_ON_A_SCREEN = 5;

/** `cs search`, with no need of oclif. Gives the exit status. */
export async function runSearch(argv: readonly string[]): Promise<number> {
  const { args, flags } = parseCommandLine(argv, SEARCH_FLAGS);
  atMostOne(flags, 'json', 'simple', 'vimgrep', 'format');
  const isTrace = asksForTrace(flags);
  const [text, ...paths] = args;
  if (flags.interactive) return browse(text, paths, flags);
  if (text === undefined && !flags['clear-cache'])
    throw new UserError('Give the text to search for: cs TEXT [PATH...]');

  return withProjects(projectOptions(flags, paths), async (projects) => {
    if (flags['clear-cache']) for (const { cache } of projects) cache.clear();
    if (text === undefined) {
      printNotes(['The cache of this project is empty now.']);
      return 0;
    }
    // These load while ripgrep lists the files.
    const run = isTrace ? (await import('./trace.js')).runTrace : (await import('./text.js')).runTextSearch;
    return run(projects, text, flags, searchOptions(flags));
  });
}

async function browse(query = '', paths: string[], flags: SearchFlags): Promise<number> {
  for (const other of NOT_INTERACTIVE) atMostOne(flags, 'interactive', other);
  const { runInteractive } = await (await import('../shared/modes.js')).loadMode('interactive');
  return runInteractive(projectOptions(flags, paths), {
    query,
    search: searchOptions(flags),
    color: flags.color ?? 'auto',
  });
}

function asksForTrace(flags: SearchFlags): boolean {
  const trace = (['trace', 'traceback', 'trace-all'] as const).find((name) => flags[name]);
  const idle = (['depth', 'format'] as const).find((name) => flags[name] !== undefined);
  if (trace) atMostOne(flags, trace, 'file-only');
  else if (idle) throw new UserError(`--${idle} needs --trace, --traceback or --trace-all.`);
  return trace !== undefined;
}

export function searchOptions(flags: SearchFlags): SearchOptions {
  // As in grep, the later of -i and -s wins; flags keep the order in which they were given.
  const caseFlag = Object.keys(flags).findLast((name) => name === 'ignore-case' || name === 'case-sensitive');
  return {
    caseSensitive: caseFlag === 'case-sensitive',
    wholeWords: flags['word-regexp'],
    regex: flags.regex,
    locale: flags.locale,
    in: flags.in,
    fileOnly: flags['file-only'],
    maxKeys: isShortView(flags) ? KEYS_ON_A_SCREEN : undefined,
  };
}

/** True for the one view that leaves results out. */
function isShortView({ json, simple, vimgrep, all, format }: SearchFlags): boolean {
  return !(json ?? simple ?? vimgrep ?? all ?? format);
}
