import type { Clue, KeyFacts } from '#api';

/** Keys that Rails or a common gem reads by itself. */
const IMPLICIT =
  /^(?:activerecord|activemodel|mongoid|attributes|errors|date|time|datetime|number|support|helpers|i18n|devise|simple_form|formtastic|doorkeeper|enumerize|ransack|pagy|will_paginate|views\.pagination|flash\.actions|active_admin|faker|administrate)\./;

const SHARED_CODE = /(?:^|\/)(?:helpers|concerns)\/|(?:application|base|abstract|crud|resources?)_\w+\.rb$/;
const RUBY = /\.(?:rb|erb|haml|slim|jbuilder)$/;

export function isImplicit({ key }: KeyFacts): boolean {
  return IMPLICIT.test(key);
}

export function clues({ key }: KeyFacts): Clue[] {
  const segments = key.split('.');
  const last = segments.at(-1) ?? '';
  const parent = segments.at(-2);
  const owner = (segments.at(-3) ?? parent ?? '').replace(/\W|_(?:mailer|component)$/g, '');
  const lazy = [`'.${last}'`, `".${last}"`];
  return [
    // Here neither text nor path need name the key's parent.
    ...lazy.map((text) => ({ texts: [text], path: SHARED_CODE })),
    // A callback serves actions that its controller does not define, and a namesake may inherit from it.
    ...lazy.map((text) => ({ texts: [text], path: new RegExp(`${owner}\\w*_(?:controller|mailer|component)`) })),
    ...(key.includes('component.') ? [{ texts: [last, 'scope'], path: /components\// }] : []),
    ...modelClues(key, last),
    ...(last === 'subject' && parent ? [{ texts: [`def ${parent}`, 'mail'], path: /mailer|notif/ }] : []),
    ...(parent === 'formats' ? [{ texts: [`:${last}`, 'format'], path: RUBY }] : []),
  ];
}

function modelClues(key: string, last: string): Clue[] {
  const withSymbol = (...texts: string[]) => texts.map((text) => ({ texts: [`:${last}`, text], path: RUBY }));
  if (/(?:^|\.)errors\./.test(key)) {
    const attribute = /\.attributes\.(\w+)\.\w+$/.exec(key)?.[1];
    return [
      ...withSymbol('errors.add', 'validates'),
      { texts: [`${last}:`, 'validates'], path: RUBY },
      ...(attribute ? [{ texts: [`:${attribute}`, 'validates'] }] : []),
    ];
  }
  if (/^(?:\w+\.)?attributes\./.test(key)) {
    return [{ texts: ['human_attribute_name'], path: RUBY }, ...withSymbol('.label', '.input', '.association')];
  }
  if (/^\w+\.models\./.test(key)) return [{ texts: ['model_name.human'], path: RUBY }];
  if (key.startsWith('helpers.submit.')) return [{ texts: ['.submit'], path: RUBY }];
  if (key.startsWith('helpers.')) return withSymbol('.label', 'placeholder');
  return key.startsWith('simple_form.') ? withSymbol('.input', '.association') : [];
}
