import { cpSync } from 'node:fs';
import { build } from 'esbuild';

const PACKAGES = ['cs-plugin-django'];

/** Builds the plugins that are packages of their own, and copies each into ours so that it installs offline. */
export async function buildShippedPlugins(): Promise<void> {
  for (const name of PACKAGES) {
    await build({
      entryPoints: [`plugins/${name}/src/index.ts`],
      outfile: `plugins/${name}/dist/index.cjs`,
      bundle: true,
      platform: 'node',
      target: 'node20.19',
      logLevel: 'warning',
    });
    for (const part of ['package.json', 'README.md', 'LICENSE', 'dist']) {
      cpSync(`plugins/${name}/${part}`, `dist/plugins/${name}/${part}`, { recursive: true });
    }
  }
}
