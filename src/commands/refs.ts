import { referenceLines, simpleReferenceLines } from '../output/symbol-lines.js';
import { CsCommand, describeFlags } from './shared/command.js';
import { LINE_FLAGS, OUTPUT_FLAGS, SCOPE_FLAGS } from './shared/flags.js';
import { answerAboutName, NAME_ARGS } from './shared/name-question.js';

const FLAGS = { ...SCOPE_FLAGS, ...LINE_FLAGS, ...OUTPUT_FLAGS };

export class RefsCommand extends CsCommand {
  static override summary = 'List the uses of a name in code, leaving out comments and strings.';
  static override usage = 'refs NAME [PATH...] [FLAGS]';
  static override examples = ['cs refs processPayment', 'cs refs Invoice#total --exclude test'];
  static override args = NAME_ARGS;
  static override flags = describeFlags(FLAGS);

  async run(): Promise<void> {
    const line = this.read(FLAGS);
    const { simple, context = 0 } = line.flags;
    const { findReferences } = await import('../graph/references.js');
    process.exitCode = await answerAboutName(line, {
      usage: RefsCommand.usage,
      list: 'references',
      ask: findReferences,
      show: (references, theme) => (simple ? simpleReferenceLines : referenceLines)(references, theme, context),
      missing: 'use in code of',
    });
  }
}
