import { expect, test } from 'vitest';
import { createProject, lines } from '../support/project.js';

const catalog = {
  login: { error: { taken: 'Name is taken', 'too-weak': 'Password is weak' } },
  menu: { save: 'Keep' },
};
const project = (files) => createProject({ 'locales/en.json': catalog, ...files });

test('follows a constant that holds a key to the files that use it', () => {
  const tables = project({
    'keys.ts': lines(
      "export const errors = Object.freeze({ tooWeak: 'login.error.too-weak' });",
      "export const WEAK = 'login.error.too-weak';",
      "export enum Keys { TooWeak = 'login.error.too-weak' }",
    ),
    'a.ts': lines("import { errors, Keys, WEAK } from './keys';", 't(errors.tooWeak);', 't(WEAK);', 't(Keys.TooWeak);'),
    'b.ts': lines('const WEAK = 1;', 'show(WEAK, password.tooWeak, errors.other);', '// errors.tooWeak'),
  });
  expect(tables.usages('Password is weak')).toEqual(
    ['a.ts:2', 'a.ts:3', 'a.ts:4', 'keys.ts:1', 'keys.ts:2', 'keys.ts:3'].map((place) => `${place} possible`),
  );
  expect(tables.json('Password is weak').keys[0].usages[0].reason).toBe('errors.tooWeak holds the key');
});

test('follows the constant of a class, and no field that only carries a key', () => {
  const constants = project({
    'Keys.java': 'class Keys { static final String STORE = "menu.save"; }',
    'A.java': 'class A { void run() { show(Keys.STORE); } }',
    'menu.js': "export const item = { label: 'menu.save' };",
    'b.js': 'show(item.label);',
  });
  expect(constants.usages('Keep')).toEqual(['A.java:1 possible', 'Keys.java:1 possible', 'menu.js:1 possible']);
});

test('joins a group to the rest of a key, unless it may be a route or a view', () => {
  const parts = project({
    'a.js': lines("new Mapper('login.error')", "  .on(409, 'taken');"),
    'b.jsx': '<Errors i18nPrefix="login.error" />;',
    'c.js': "route('login.error');",
  });
  expect(parts.usages('Name is taken')).toEqual(['a.js:2 possible', 'b.jsx:1 possible']);
  expect(parts.usages('Password is weak')).toEqual(['b.jsx:1 possible']);
});

test('finds a key behind the name of a package, and in a section of Mustache', () => {
  const parts = project({
    'a.php': lines('<?php', "return ['title' => 'admin::menu.save', 'other' => 'admin::menu.open'];"),
    'b.mustache': lines('{{#i18n}} menu.save {{/i18n}}', '{{#bold}}menu.save{{/bold}}'),
  });
  expect(parts.usages('Keep')).toEqual(['b.mustache:1', 'a.php:2 possible']);
});

test('names the data files that spell a key which the code does not use', () => {
  const data = project({
    'menu.yml': lines('- label: menu.save_all', '- label: menu.save'),
    'README.md': 'About menu.save',
    'a.js': "t('login.error.taken');",
    'errors.yml': 'login.error.taken',
  });
  expect(data.cs('Keep').stdout).toContain('no usage in the code; the key is written in menu.yml:2\n');
  expect(data.json('Keep').keys[0]).toMatchObject({ usages: [], writtenIn: [{ file: 'menu.yml', line: 2 }] });
  expect(data.json('Name is taken').keys[0].writtenIn).toBeUndefined();
});

test('lists minified code last', () => {
  const built = project({ 'app.min.js': `${'a();'.repeat(6000)}f("menu.save")`, 'z.js': "menu = ['menu.save'];" });
  expect(built.usages('Keep')).toEqual(['z.js:1 possible', 'app.min.js:1 possible']);
});

test('takes no function of a small minified chunk for a translator', () => {
  const calls = [...'abcdefghijklmn'].map((name) => `${name}x=t("div",{a:${name}y(${name},e)})`).join(',');
  const chunk = project({
    'chunk.js': `import{a as t}from"./v.js";const ${calls},${calls.toUpperCase()};t("menu.save")`,
  });
  expect(chunk.usages('Keep')).toEqual(['chunk.js:1 possible']);
  expect(chunk.json('check', '--rules', 'missing').findings).toEqual([]);
});

test('does not call a key unused that a template of an unknown kind writes with no quotes', () => {
  const mail = project({ 'mail.tpl': '[(#{menu.save(${name})})]', 'a.js': "t('login.error.taken');" });
  expect(mail.json('check', '--rules', 'unused').findings.map(({ key }) => key)).toEqual(['login.error.too-weak']);
});

test('finds the keys of a file that leaves out their root, and not a single key of another scope', () => {
  const cut = createProject({
    'locales/en.json': { ui: { cart: { title: 'Basket', pay: 'Pay', drop: 'Drop' } }, backend: { error: 'Failed' } },
    'a.js': lines("t('cart.title');", "t('cart.pay');", "t('cart.drop');"),
    'b.js': "t('cart.title');",
    'c.js': lines("t('cart.title');", "t('cart.pay');", "t('cart.drop');", "t('backend.error');"),
  });
  expect(cut.usages('Basket')).toEqual(['a.js:1 possible']);
});
