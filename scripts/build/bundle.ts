import { build } from 'esbuild';

const ENTRIES = {
  api: 'src/api/index.ts',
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
    logLevel: 'warning',
  });
}
