import { definitionLines, simpleDefinitionLines } from '../output/symbol-lines.js';
import type { Project } from '../project/project.js';
import { CsCommand, describeFlags } from './shared/command.js';
import { type FlagTable, LINE_FLAGS, OUTPUT_FLAGS, SCOPE_FLAGS } from './shared/flags.js';
import { answerAboutName, NAME_ARGS } from './shared/name-question.js';

const FLAGS = {
  body: { type: 'switch', group: 'OUTPUT', description: 'Print the source of each definition.' },
  ...SCOPE_FLAGS,
  simple: LINE_FLAGS.simple,
  ...OUTPUT_FLAGS,
} as const satisfies FlagTable;

export class DefCommand extends CsCommand {
  static override summary = 'Show where a function, method, class, type or constant is defined.';
  static override usage = 'def NAME [PATH...] [FLAGS]';
  static override examples = ['cs def processPayment', 'cs def Invoice#total --body'];
  static override args = NAME_ARGS;
  static override flags = describeFlags(FLAGS);

  async run(): Promise<void> {
    const line = this.read(FLAGS);
    const { findDefinitions } = await import('../graph/definitions.js');
    process.exitCode = await answerAboutName(line, {
      usage: DefCommand.usage,
      list: 'definitions',
      ask: (project: Project, name: string) => findDefinitions(project, name, line.flags),
      show: line.flags.simple ? simpleDefinitionLines : definitionLines,
      missing: 'definition of',
    });
  }
}
