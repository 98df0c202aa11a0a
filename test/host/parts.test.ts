import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject, lines } from '../support/project.js';

test('every library that is built as a part loads in the command', () => {
  const project = createProject({
    '.csrc.toml': lines('[patterns.custom]', "patterns = ['say\\((\\S+)\\)']"),
    // An explicit key is beyond the quick scanner, and a rare entity beyond the short table.
    'config/locales/en.yml': lines('en:', '  ? menu', '  : Caf&eacute; menu'),
    'locales/en/main.ftl': lines('card = Café menu'),
    'a.py': lines('say("menu")', 'say("card")'),
  });
  const { keys, warnings } = project.json('Café menu', '-g', '*.py');
  expect(warnings).toEqual([]);
  expect(keys.map(({ key, usages }) => [key, usages.map(({ line, confidence }) => `${line} ${confidence}`)])).toEqual([
    ['card', ['2 certain']],
    ['menu', ['1 certain']],
  ]);
});

test('a part asks only for parts that exist', () => {
  const parts = readdirSync('dist/parts');
  const asked = parts.flatMap(
    (part) =>
      readFileSync(`dist/parts/${part}`, 'utf8')
        .replaceAll('\\\n', '')
        .match(/(?<="part:)[\w-]+/g) ?? [],
  );
  expect(new Set(asked.map((name) => `${name}.js`))).toEqual(
    new Set(parts.filter((part) => part !== 'src-host-main.js')),
  );
});
