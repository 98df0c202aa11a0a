import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };

const ENTRIES = {
  api: 'src/api/index.ts',
  cli: 'src/host/main.ts',
  commands: 'src/commands/index.ts',
  index: 'src/index.ts',
  testing: 'src/testing.ts',
};

export async function bundle(): Promise<void> {
  await build({
    entryPoints: ENTRIES,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20.19',
    // CommonJS starts faster than ES modules, and `import()` becomes a `require` that runs on first use.
    format: 'cjs',
    supported: { 'dynamic-import': false },
    loader: { '.scm': 'text' },
    define: { BUILD_ID: JSON.stringify(buildId()), VERSION: JSON.stringify(manifest.version) },
    logLevel: 'warning',
  });
}

/** A hash of all that decides what cs makes of a file, so that another build never trusts this one's cache. */
function buildId(): string {
  const hash = createHash('sha256').update(readFileSync('package.json'));
  for (const folder of ['src', 'plugins']) {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /\.(?:ts|scm)$/.test(name),
    );
    for (const name of names.sort()) hash.update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex').slice(0, 16);
}
