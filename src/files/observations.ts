import type { RipgrepRun } from './ripgrep.js';
import { UNSURE } from './stamp.js';

/** All that a run has learnt of a project's files. While these stay as they were, so does whatever it made of them. */
export class Observations {
  /** By path. */
  readonly stamps = new Map<string, string>();
  /** The output of ripgrep, by the JSON of its run. */
  readonly passes = new Map<string, Promise<Buffer>>();

  noteStamp(path: string, stamp: string): void {
    this.stamps.set(path, (this.stamps.get(path) ?? stamp) === stamp ? stamp : UNSURE);
  }

  notePass(run: RipgrepRun, output: Promise<Buffer>): void {
    this.passes.set(JSON.stringify(run), output);
  }
}
