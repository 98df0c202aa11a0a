import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Leaves V8's compiled code for the command's bundle in `dist`, so that even a first run skips compiling. */
export function compileBundle(buildId: string): void {
  rmSync('dist/compiled', { recursive: true, force: true });
  const home = mkdtempSync(join(tmpdir(), 'cs-build-'));
  try {
    cpSync('examples/invoices', join(home, 'project'), { recursive: true });
    const env = { ...process.env, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
    execFileSync(process.execPath, ['--import=tsx', 'scripts/build/warm-up.ts', buildId, join(home, 'project')], { env, stdio: 'pipe' });
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}
