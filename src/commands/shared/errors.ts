import { sanitize } from '../../output/sanitize.js';
import { printNotes } from '../../output/terminal.js';
import { messageOf } from '../../project/errors.js';

/** Prints an error, with a stack only under `--verbose` and only for a fault of ours. Gives the exit status. */
export function reportError(error: unknown): number {
  const isOurs = !(error instanceof Error && error.name === 'UserError');
  const stack = isOurs && error instanceof Error && process.argv.includes('--verbose') ? error.stack : undefined;
  const message = isOurs
    ? `unexpected error: ${stack ?? `${messageOf(error)} (--verbose shows where)`}`
    : messageOf(error);
  printNotes(`cs: ${message}`.split('\n').map(sanitize));
  return 2;
}
