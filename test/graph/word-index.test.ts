import { statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createProject, lines } from '../support/project.js';
import { edgesOf } from './edges.js';

const FILES = {
  'lib.py': lines('def größe(): pass', 'def other(): pass', 'def third(): pass'),
  'a.py': lines('from lib import *', 'def a(): größe()'),
  'b.py': lines('from lib import *', 'def b(): other()'),
  'quiet.py': lines('def quiet(): pass'),
};

/** A file that was changed a moment ago is never indexed, which would leave nothing to test. */
const settle = () => sleep(100);

test('reads only the files that hold a name, once their words are known', async () => {
  const project = createProject(FILES);
  await settle();
  expect(edgesOf(project, 'größe').callers).toEqual(['a a.py:2']);
  const hook = join(project.home, 'hook.cjs');
  writeFileSync(
    hook,
    `const fs = require('fs'), open = fs.openSync;
     fs.openSync = (path, ...rest) => (/\\.py$/.test(path) && fs.writeSync(2, path + '\\n'), open(path, ...rest));`,
  );
  const { stdout, stderr } = project.run(['other', '--traceback'], { node: ['--require', hook] });
  expect(stdout).toContain('b -> other');
  expect(stderr.match(/\w+\.py$/gm).sort()).toEqual(['b.py', 'lib.py']);
});

test('sees an edit that keeps the size and the modification time, and a new file', async () => {
  const project = createProject(FILES);
  await settle();
  expect(edgesOf(project, 'third').callers).toEqual([]);
  const path = join(project.root, 'b.py');
  const { atime, mtime } = statSync(path);
  project.write({ 'b.py': FILES['b.py'].replace('other', 'third'), 'c.py': lines('import lib', 'lib.third()') });
  utimesSync(path, atime, mtime);
  await settle();
  expect(edgesOf(project, 'third').callers).toEqual(['b b.py:2', expect.stringContaining('c.py:2')]);
});
