import { findReferences } from '../../graph/references.js';
import { referenceLines, simpleReferenceLines } from '../../output/symbol-lines.js';
import { LINE_FLAGS, OUTPUT_FLAGS, SCOPE_FLAGS } from '../shared/flags.js';
import { answerAboutName } from '../shared/name-question.js';
import { parseCommandLine } from '../shared/parse.js';

export const USAGE = 'refs NAME [PATH...] [FLAGS]';
export const FLAGS = { ...SCOPE_FLAGS, ...LINE_FLAGS, ...OUTPUT_FLAGS };

/** `cs refs`, with no need of oclif. Gives the exit status. */
export function runRefs(argv: readonly string[]): Promise<number> {
  const line = parseCommandLine(argv, FLAGS);
  const { simple, context = 0 } = line.flags;
  return answerAboutName(line, {
    usage: USAGE,
    list: 'references',
    ask: findReferences,
    show: (references, theme) => (simple ? simpleReferenceLines : referenceLines)(references, theme, context),
    missing: 'use in code of',
  });
}
