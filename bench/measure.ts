import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { rgPath } from '@vscode/ripgrep';

export const BIN = resolve('bin/cs.cjs');

/** Medians. All but `floorMs` and the memory are ratios to the floor. */
export interface Figures {
  floorMs: number;
  cold: number;
  fresh: number;
  again: number;
  coldMegabytes: number;
  warmMegabytes: number;
}

/** Runs cs beside the floor, in turns, so that a change in the machine's pace falls on both. */
export class Bench {
  readonly env: NodeJS.ProcessEnv;
  readonly #root: string;
  readonly #scratch: string;

  constructor(root: string, scratch: string) {
    this.#root = root;
    this.#scratch = scratch;
    const home = mkdtempSync(join(scratch, 'home-'));
    // With this certificate bundle set, Node takes twice as long to start.
    const { NODE_EXTRA_CA_CERTS: _, ...inherited } = process.env;
    this.env = { ...inherited, XDG_CACHE_HOME: join(home, 'cache'), XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
  }

  /** Each question is a text and the flags to search it with. */
  figures(questions: string[][]): Figures {
    const rows = questions.map((args) => {
      const floor = this.floor(args[0] ?? '');
      const [cold, fresh, again] = [this.#emptyCache(), {}, {}].map((env) => this.cs(args, env) / floor);
      return [floor, cold, fresh, again];
    });
    const [floorMs = 0, cold = 0, fresh = 0, again = 0] = [0, 1, 2, 3].map((column) =>
      median(rows.map((row) => row[column] ?? 0)),
    );
    const [first = []] = questions;
    return {
      floorMs,
      cold,
      fresh,
      again,
      coldMegabytes: this.#peak(first, this.#emptyCache()),
      warmMegabytes: this.#peak(askedAnew(first, -1), {}),
    };
  }

  /** What the routine by hand costs a machine: starting Node, and two passes of ripgrep. */
  floor(text: string): number {
    return this.#time(process.execPath, ['-e', '0']) + 2 * this.#time(rgPath, ['-niF', '--', text, '.']);
  }

  /** In milliseconds. */
  cs(args: string[], env: NodeJS.ProcessEnv = {}): number {
    return this.#time(process.execPath, [BIN, ...args], env);
  }

  #peak(args: string[], env: NodeJS.ProcessEnv): number {
    const [probe, report] = [join(this.#scratch, 'probe.cjs'), join(this.#scratch, 'peak')];
    writeFileSync(
      probe,
      `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS)));`,
    );
    this.#time(process.execPath, ['--require', probe, BIN, ...args], env);
    return Number(readFileSync(report, 'utf8')) / 1024;
  }

  #emptyCache(): NodeJS.ProcessEnv {
    return { XDG_CACHE_HOME: mkdtempSync(join(this.#scratch, 'cold-')) };
  }

  #time(program: string, args: string[], env: NodeJS.ProcessEnv = {}): number {
    const start = performance.now();
    const { status, stderr } = spawnSync(program, args, {
      cwd: this.#root,
      env: { ...this.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      maxBuffer: 2 ** 30,
    });
    if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} failed: ${stderr}`);
    return performance.now() - start;
  }
}

/** The same question with a flag that changes nothing, so that no kept answer serves it. */
export function askedAnew(args: string[], turn: number): string[] {
  return [...args, '--exclude', `absent${turn}`];
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}
