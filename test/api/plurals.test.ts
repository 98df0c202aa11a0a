import { expect, test } from 'vitest';
import type { Entry } from '#api';
import { groupPluralChildren, groupPluralSuffixes } from '../../src/api/plurals.js';

function grouped(texts: Record<string, string>, locale = 'en'): string {
  const entries: Entry[] = Object.entries(texts).map(([key, value]) => ({ key, value, start: 0, end: 0 }));
  groupPluralChildren(entries);
  groupPluralSuffixes(entries, locale);
  expect(entries.map(({ key, formKey }) => formKey ?? key)).toEqual(Object.keys(texts));
  return entries.map(({ key, form }) => (form ? `${key}[${form}]` : key)).join(' ');
}

test.each([
  [{ 'a.zero': 'x', 'a.one': 'x', 'a.other': 'x', b: 'x' }, 'a[zero] a[one] a[other] b'],
  [{ 'a.one': 'x', 'a.few': 'x', 'a.many': 'x' }, 'a[one] a[few] a[many]'],
  [{ 'a.other': 'x', 'b.other': 'x' }, 'a[other] b[other]'],
  [{ 'a.title': 'x', 'a.one': 'x', 'a.other': '%{count} x' }, 'a.title a[one] a[other]'],
  [{ a_one: 'x', b: 'x', a_other: 'x', a_side: 'x' }, 'a[one] b a[other] a_side'],
  [{ a: 'x', a_plural: 'x' }, 'a a[plural]'],
  [{ a_0: '{{count}} x', a_1: 'x' }, 'a[0] a[1]'],
  [{ a_ordinal_two: 'x', a_ordinal_other: 'x' }, 'a[ordinal_two] a[ordinal_other]'],
  [{ a_other: '{{count}} x' }, 'a[other]'],
])('%j has plural forms', (texts, expected) => {
  expect(grouped(texts)).toBe(expected);
});

test.each([
  [['reasons.spam', 'reasons.other']],
  [['reasons.other', 'reasons.spam.title']],
  [['reasons.spam', 'title', 'reasons.other']],
  [['steps.one', 'steps.two']],
  [['step_one', 'step_two']],
  [['has_one', 'has_many']],
  [['step_0', 'step_1']],
  [['reason_spam', 'reason_other']],
  [['noun_plural']],
])('%j are keys of their own', (keys) => {
  expect(grouped(Object.fromEntries(keys.map((key) => [key, 'x'])))).toBe(keys.join(' '));
});

test('a language with one form needs no count, but still no siblings', () => {
  expect(grouped({ a_other: 'x', b_spam: 'x', b_other: 'x' }, 'ja')).toBe('a[other] b_spam b_other');
});
