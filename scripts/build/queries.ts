import { execFileSync } from 'node:child_process';
import { build } from 'esbuild';

/** Plugins import their `.scm` files, which only the bundler can load, so the step is bundled before it runs. */
export async function compileQueries(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: ['scripts/build/query-images.ts'],
    bundle: true,
    write: false,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    loader: { '.scm': 'text' },
    logLevel: 'warning',
  });
  execFileSync(process.execPath, ['--input-type=module'], {
    input: outputFiles[0]?.contents,
    stdio: ['pipe', 'inherit', 'inherit'],
  });
}
