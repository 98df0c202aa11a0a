// npm runs this before it packs cs or installs it from git, but also when a plugin's project links to an
// installed copy, which is built already and has no source.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });

if (existsSync('scripts/build.ts')) {
  // For a global install from git, npm leaves out the tools that the build needs.
  if (!existsSync('node_modules/tsx'))
    run('npm ci --global=false --prefix=. --include=dev --ignore-scripts --no-audit');
  run('npm run --silent build');
}
