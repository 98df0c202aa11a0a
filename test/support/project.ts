import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const BIN = resolve(import.meta.dirname, '../../bin/cs.cjs');

const folders = [];
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** A folder that is removed when the test file ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'cs-test-')));
  folders.push(folder);
  return folder;
}

/** Joins lines, so that a fixture's line numbers can be read off the test. */
export const lines = (...texts) => `${texts.join('\n')}\n`;

/** A tiny project with a home of its own. A file's content is a string, a Buffer, or an object for JSON. */
export function createProject(files = {}) {
  const base = temporaryFolder();
  const [root, home] = [join(base, 'project'), join(base, 'home')];
  mkdirSync(join(root, '.git'), { recursive: true });
  mkdirSync(home);
  const { NODE_EXTRA_CA_CERTS: _slowsStartUp, FORCE_COLOR: _color, ...inherited } = process.env;
  const env = {
    ...inherited,
    XDG_CACHE_HOME: join(home, 'cache'),
    XDG_CONFIG_HOME: join(home, 'config'),
    XDG_DATA_HOME: join(home, 'data'),
  };

  const project = {
    root,
    home,
    env,
    write(more) {
      for (const [path, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
        writeFileSync(join(root, path), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
      }
    },
    /** Runs the built command. `cwd` is relative to the root; `node` holds options for Node itself. */
    run(args, { cwd = '.', node = [], ...options } = {}) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [...node, BIN, ...args], {
        encoding: 'utf8',
        timeout: 50_000,
        maxBuffer: 1 << 28,
        ...options,
        cwd: resolve(root, cwd),
        env: { ...env, ...options.env },
      });
      return { status, stdout, stderr };
    },
    cs: (...args) => project.run(args),
    json(...args) {
      const { stdout, stderr } = project.cs(...args, '--json');
      if (!stdout) throw new Error(`cs ${args.join(' ')} printed no JSON: ${stderr}`);
      return JSON.parse(stdout);
    },
    /** The usages of the best key, as `file:line`, with ` possible` after those that are not certain. */
    usages(text, ...flags) {
      const [best] = project.json('search', text, ...flags).keys;
      if (!best) throw new Error(`No key for "${text}"`);
      return best.usages.map(
        ({ file, line, confidence }) => `${file}:${line}${confidence === 'certain' ? '' : ' possible'}`,
      );
    },
    /** Each key that is found, with its entries as `file:line locale value`. */
    entries(text, ...flags) {
      const describe = ({ file, line, locale, value }) => `${file}:${line} ${locale} ${value}`;
      return project.json('search', text, ...flags).keys.map(({ key, entries }) => [key, ...entries.map(describe)]);
    },
  };
  project.write(files);
  return project;
}

/** Places in one file, as `usages` gives them: `at('a.rb', 1, '2 possible')`. */
export const at = (file, ...places) => places.map((place) => `${file}:${place}`);
