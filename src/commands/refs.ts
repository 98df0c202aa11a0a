import { FLAGS, runRefs, USAGE } from './refs/run.js';
import { CsCommand, describeFlags, NAME_ARGS } from './shared/command.js';

export class RefsCommand extends CsCommand {
  static override summary = 'List the uses of a name in code, leaving out comments and strings.';
  static override usage = USAGE;
  static override examples = ['cs refs processPayment', 'cs refs Invoice#total --exclude test'];
  static override args = NAME_ARGS;
  static override flags = describeFlags(FLAGS);

  async run(): Promise<void> {
    this.parsed = true;
    process.exitCode = await runRefs(this.argv);
  }
}
