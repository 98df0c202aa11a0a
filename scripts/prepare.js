// npm runs this before it packs cs or installs it from git, but also when a plugin's project links to an
// installed copy, which is built already and has no source.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (existsSync('scripts/build.ts')) execSync('npm run --silent build', { stdio: 'inherit' });
