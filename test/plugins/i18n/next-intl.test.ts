import { test } from 'vitest';
import { dependingOn, expectMarkedUsages } from '../../support/marked.js';

test('puts the namespace of each translator before its keys', () => {
  expectMarkedUsages('Your basket', {
    'package.json': dependingOn('next-intl'),
    'messages/en.json': { Cart: { title: 'Your basket' }, Home: { title: 'Welcome aboard' }, title: 'Shop' },
    'src/page.tsx': [
      `const cart = useTranslations('Cart');`,
      `+ cart('title');`,
      `+ cart.rich('title', {});`,
      `? cart(name);`,
      `useTranslations('Home')('title');`,
      `+ useTranslations()('Cart.title');`,
      'async function A() {',
      `  const [home, t] = await Promise.all([getTranslations('Home'), getTranslations({ locale, namespace: 'Cart' })]);`,
      `+ t.has('title');`,
      `  home('title');`,
      '  return [inCart(t), atHome(home)]; }',
      `+ function inCart(t) { return t('title'); }`,
      `function atHome(t) { return t('title'); }`,
      `+ const typed = (say: ReturnType<typeof useTranslations<'Cart'>>) => say('title');`,
    ],
  });
});
