import { join } from 'node:path';
import { Args } from '@oclif/core';
import { remove } from '../cache/cache.js';
import { CACHE_LIMIT, cachedFiles } from '../cache/upkeep.js';
import { sanitize } from '../output/sanitize.js';
import { printJson, printLines } from '../output/terminal.js';
import { counted } from '../output/tree.js';
import { UserError } from '../project/errors.js';
import { userFolder } from '../project/user-folders.js';
import { CsCommand, describeFlags } from './shared/command.js';
import { OUTPUT_FLAGS } from './shared/flags.js';

const FLAGS = {
  json: OUTPUT_FLAGS.json,
  clear: { type: 'switch', description: 'The same as "cs cache clear".' },
} as const;

export class CacheCommand extends CsCommand {
  static override summary = 'Show or clear the cache.';
  static override description =
    'The cache only saves time: every record is checked against the files before it is used.';
  static override args = {
    action: Args.string({ options: ['show', 'clear'], default: 'show', description: 'What to do.' }),
  };
  static override flags = describeFlags(FLAGS);

  async run(): Promise<void> {
    const { args, flags } = this.read(FLAGS);
    const action = flags.clear ? 'clear' : args.join(' ') || 'show';
    if (action !== 'show' && action !== 'clear')
      throw new UserError(`"cs cache" takes show or clear, not "${action}". To search for the word: cs search cache`);
    const folder = userFolder('cache');
    if (!folder) throw new UserError('There is no cache, since neither XDG_CACHE_HOME nor HOME is set.');
    const records = join(folder, 'projects');
    if (action === 'clear') remove(records);
    const files = cachedFiles(records);
    if (action === 'clear' && files.length > 0) throw new UserError(`Cannot remove ${records}.`);
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    if (flags.json) printJson({ schema: 1, folder, records: files.length, bytes, limit: CACHE_LIMIT });
    else
      printLines([
        sanitize(folder),
        `${counted(files.length, 'record')}, ${(bytes / 2 ** 20).toFixed(1)} MB of at most ${CACHE_LIMIT >> 20} MB`,
      ]);
  }
}
