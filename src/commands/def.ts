import { FLAGS, runDef, USAGE } from './def/run.js';
import { CsCommand, describeFlags, NAME_ARGS } from './shared/command.js';

export class DefCommand extends CsCommand {
  static override summary = 'Show where a function, method, class, type or constant is defined.';
  static override usage = USAGE;
  static override examples = ['cs def processPayment', 'cs def Invoice#total --body'];
  static override args = NAME_ARGS;
  static override flags = describeFlags(FLAGS);

  async run(): Promise<void> {
    this.parsed = true;
    process.exitCode = await runDef(this.argv);
  }
}
