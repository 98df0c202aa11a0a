import { spawnSync } from 'node:child_process';

/** For a test that drives a real program. Without it, the test fails in CI and is skipped elsewhere. */
export function need(program, context) {
  const isMissing = spawnSync(program, [program === 'tmux' ? '-V' : '--version']).error !== undefined;
  if (isMissing && process.env.CI === 'true') throw new Error(`${program} is not installed`);
  context.skip(isMissing, `${program} is not installed`);
}

/** How long to wait for another process. */
export const PATIENCE = { timeout: 45_000, interval: 50 };
