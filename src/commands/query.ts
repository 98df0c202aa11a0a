import { existsSync } from 'node:fs';
import { Args } from '@oclif/core';
import { withProjects } from '../host/open.js';
import { queryLines, simpleQueryLines } from '../output/query-lines.js';
import { printJson, printLines, printNotes, printWarnings } from '../output/terminal.js';
import { createTheme } from '../output/theme.js';
import { counted } from '../output/tree.js';
import { UserError } from '../project/errors.js';
import type { QueryResult } from '../query/types.js';
import { CsCommand, describeFlags } from './shared/command.js';
import { type FlagTable, LINE_FLAGS, OUTPUT_FLAGS, projectOptions, SCOPE_FLAGS } from './shared/flags.js';
import { atMostOne } from './shared/parse.js';

const FLAGS = {
  language: { type: 'text', char: 'l', value: 'ID', description: 'The language to parse, such as rust or tsx.' },
  query: { type: 'list', char: 'q', value: 'QUERY', description: 'A query; all arguments are then paths. Repeatable.' },
  'max-count': {
    type: 'number',
    char: 'm',
    value: 'COUNT',
    least: 1,
    most: 1e9,
    group: 'OUTPUT',
    description: 'Stop after this many matches in all.',
  },
  ...SCOPE_FLAGS,
  ...LINE_FLAGS,
  ...OUTPUT_FLAGS,
} as const satisfies FlagTable;

export class QueryCommand extends CsCommand {
  static override summary = 'Find code by its structure, with tree-sitter queries.';
  static override description =
    'A query may hold several patterns, and the predicates #eq?, #match? and #any-of? with their not- and any- forms.';
  static override usage = 'query QUERY... --language ID [PATH...] [FLAGS]';
  static override examples = [
    "cs query '(function_item name: (identifier) @name)' --language rust",
    `cs query '(call method: (_) @name (#match? @name "^find_by"))' --language ruby app -C 2`,
    "cs query '(class_declaration)' '(interface_declaration)' --language java --max-count 10",
  ];
  static override args = {
    query: Args.string({ description: "One or more queries in tree-sitter's syntax." }),
    path: Args.string({ description: 'Files and folders to search.' }),
  };
  static override flags = describeFlags(FLAGS);

  async run(): Promise<void> {
    const { args, flags } = this.read(FLAGS);
    atMostOne(flags, 'json', 'simple');
    const { language, color = 'auto', context = 0 } = flags;
    const [queries, paths] = flags.query ? [flags.query, args] : splitArguments(args);
    if (queries.length === 0) throw new UserError('Give a query: cs query QUERY --language ID [PATH...]');
    const [{ queryProjects }, { languagesWithGrammars }] = await Promise.all([
      import('../query/query.js'),
      import('../query/compile.js'),
    ]);

    await withProjects(projectOptions(flags, paths), async (projects) => {
      const [{ registry, settings }] = projects;
      if (!language) throw new UserError(`Give --language: ${(await languagesWithGrammars(registry)).join(', ')}.`);
      const result = await queryProjects(projects, queries, { language, maxCount: flags['max-count'] });
      const theme = createTheme(color, settings.colors);
      if (flags.json) printJson(result);
      else printLines((flags.simple ? simpleQueryLines : queryLines)(result.matches, theme, context));
      printWarnings(result.warnings, flags);
      printNotes(notesOn(result));
      process.exitCode = result.matches.length > 0 ? 0 : 1;
    });
  }
}

/** The first argument is a query, and so is each next one that looks like one and is no path. */
function splitArguments(args: string[]): [queries: string[], paths: string[]] {
  const isQuery = (word: string, index: number) => index === 0 || (/^\s*[([";]/.test(word) && !existsSync(word));
  return [args.filter(isQuery), args.filter((word, index) => !isQuery(word, index))];
}

function notesOn({ matches, truncated, filesSearched, language }: QueryResult): string[] {
  if (truncated) return [`Stopped after ${counted(matches.length, 'match', 'matches')}; there are more.`];
  if (filesSearched === 0)
    return [`No ${language} file was searched: check the paths, --glob, --exclude and .gitignore.`];
  return matches.length === 0 ? [`No match in ${counted(filesSearched, `${language} file`)}.`] : [];
}
