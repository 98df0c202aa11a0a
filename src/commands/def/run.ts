import { findDefinitions } from '../../graph/definitions.js';
import { definitionLines, simpleDefinitionLines } from '../../output/symbol-lines.js';
import type { Project } from '../../project/project.js';
import { type FlagTable, LINE_FLAGS, OUTPUT_FLAGS, SCOPE_FLAGS } from '../shared/flags.js';
import { answerAboutName } from '../shared/name-question.js';
import { parseCommandLine } from '../shared/parse.js';

export const USAGE = 'def NAME [PATH...] [FLAGS]';
export const FLAGS = {
  body: { type: 'switch', group: 'OUTPUT', description: 'Print the source of each definition.' },
  ...SCOPE_FLAGS,
  simple: LINE_FLAGS.simple,
  ...OUTPUT_FLAGS,
} as const satisfies FlagTable;

/** `cs def`, with no need of oclif. Gives the exit status. */
export function runDef(argv: readonly string[]): Promise<number> {
  const line = parseCommandLine(argv, FLAGS);
  return answerAboutName(line, {
    usage: USAGE,
    list: 'definitions',
    ask: (project: Project, name: string) => findDefinitions(project, name, line.flags),
    show: line.flags.simple ? simpleDefinitionLines : definitionLines,
    missing: 'definition of',
  });
}
