import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { createProject, lines } from '../support/project.js';

const FILES = {
  'locales/en.json': { go: 'Onward', no: 'Halted' },
  'a.js': lines("export function a() { t('go'); }"),
  'b.js': lines("import { a } from 'home/a';", 'a();'),
  'quiet.js': lines('let quiet;'),
  'notes.md': lines('Nothing yet.'),
  'tsconfig.json': { extends: './ignored/base.json' },
  'ignored/base.json': { compilerOptions: { paths: { 'home/*': ['../*'] } } },
  '.gitignore': lines('ignored'),
};
/** So many that ripgrep picks the code to read. */
const FILLERS = Object.fromEntries(Array.from({ length: 110 }, (_, n) => [`more/${n}.js`, `let v${n};`]));

/** Runs the command, and says whether it answered without loading the code that searches. */
async function ask(project, ...args) {
  const hook = join(project.home, 'hook.cjs');
  writeFileSync(
    hook,
    `const fs = require('fs'), read = fs.readFileSync;
     fs.readFileSync = (path, ...rest) => {
       if (/src-(search-search|graph-from-text)/.test(path)) fs.writeSync(2, 'searched');
       return read(path, ...rest);
     };`,
  );
  // A file that was changed a moment ago is never trusted, which would leave nothing to test.
  await sleep(100);
  const { stdout, stderr } = project.run(args, { node: ['--require', hook] });
  return { stdout, isReused: !stderr.includes('searched') };
}

describe('a kept answer', () => {
  test.each([[[]], [['--traceback']]])('serves the same question, also after an unrelated edit: %j', async (flags) => {
    const project = createProject(FILES);
    const { stdout, isReused } = await ask(project, 'Onward', ...flags);
    project.write({ 'notes.md': 'Still nothing.' });
    expect([isReused, await ask(project, 'Onward', ...flags)]).toEqual([false, { stdout, isReused: true }]);
  });

  const write = (files) => (project) => project.write(files);
  test.each([
    ['a file with no trail gains a usage', write({ 'quiet.js': "t('go');" })],
    ['a usage moves', write({ 'a.js': lines('', "export function a() { t('go'); }") })],
    ['a file gains the text', write({ 'notes.md': 'Onward' })],
    ['a catalog changes', write({ 'locales/en.json': { no: 'Onward' } })],
    ['a catalog appears', write({ 'locales/de.json': { go: 'Weiter' } })],
    ['a file is removed', (project) => rmSync(join(project.root, 'b.js'))],
    ['a file becomes ignored', write({ '.gitignore': lines('ignored', 'b.js') })],
    [
      'an ignored file that was read changes',
      write({ 'ignored/base.json': { compilerOptions: { paths: { 'home/*': ['../more/*'] } } } }),
    ],
    ['the configuration changes', write({ '.csrc.json': { exclude: ['b.js'] } })],
  ])('is dropped when %s', async (_name, change) => {
    const project = createProject({ ...FILES, ...FILLERS });
    const args = ['Onward', '--traceback', '--json'];
    const before = await ask(project, ...args);
    change(project);
    const { stdout } = await ask(project, ...args);
    expect(stdout).not.toBe(before.stdout);
    expect(stdout).toBe(project.cs(...args, '--no-cache').stdout);
  });

  test('does not serve other flags, or another folder', async () => {
    const project = createProject({ ...FILES, 'sub/c.js': "t('go');" });
    await ask(project, 'Onward', '--json');
    expect(project.usages('Onward', '-g', 'c.js')).toEqual(['sub/c.js:1']);
    expect(project.run(['Onward', '..', '--json'], { cwd: 'sub' }).stdout).toContain('"../a.js"');
  });

  test('is not made of work that gave a warning', async () => {
    const project = createProject({ ...FILES, 'locales/de.json': '{ "go": ' });
    const first = await ask(project, 'Onward', '--json');
    expect(JSON.parse(first.stdout).warnings).not.toEqual([]);
    expect(await ask(project, 'Onward', '--json')).toEqual({ stdout: first.stdout, isReused: false });
  });
});
