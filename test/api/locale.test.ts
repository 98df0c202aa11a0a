import { expect, test } from 'vitest';
import { normalizeLocale, placeFromPath } from '#api';

test.each([
  ['kab-KAB', ['kab-KAB']],
  ['pt-BR', ['pt_BR', 'pt-br', 'pt-rBR', 'PT_br', 'pt_BR.UTF-8']],
  ['sr-Latn', ['b+sr+Latn', 'sr@latin', 'sr_latn']],
  ['sr-Latn-RS', ['sr_RS@latin']],
  ['zh-Hans-CN', ['zh_Hans_CN']],
  ['de-informal', ['de_informal', 'de@informal']],
  ['es-419', ['es_419']],
  ['guc-CO', ['guc-rCO']],
  [undefined, ['', 'app', 'common', 'my-app', 'en-route', 'de-DE-AT', 'app_EN', 'is-constructor', 'xx']],
])('%s is the spelling of %j', (locale, spellings) => {
  expect(spellings.map(normalizeLocale)).toEqual(spellings.map(() => locale));
});

test.each([
  ['locales/en.json', { locale: 'en' }],
  ['cart/i18n/pt_BR.json', { locale: 'pt-BR' }],
  ['locales/en/common.json', { locale: 'en', namespace: 'common' }],
  ['l10n/en/shop/cart.json', { locale: 'en', namespace: 'shop/cart' }],
  ['locales/cart/en.json', { locale: 'en', namespace: 'cart' }],
  ['i18n/resources/en.json', { locale: 'en' }],
  ['locales/en/index.ts', { locale: 'en' }],
  ['locales/en/id.json', { locale: 'en', namespace: 'id' }],
  ['locales/hr/en.json', { locale: 'en', namespace: 'hr' }],
  ['locales/en/project.json', { locale: 'en', namespace: 'project' }],
  ['locales/en/tests/list.json', { locale: 'en', namespace: 'tests/list' }],
  ['locales/sign_in.de.json', { locale: 'de', namespace: 'sign_in' }],
  ['locales/de.cart.json', { locale: 'de', namespace: 'cart' }],
  ['options/locale/locale_en-US.ini', { locale: 'en-US' }],
  ['language/german/shop.php', { locale: 'de', namespace: 'shop' }],
  ['en/translation.json', { locale: 'en', namespace: 'translation' }],
  ['messages_de.properties', { locale: 'de', namespace: 'messages' }],
  ['translations/messages+intl-icu.de.yaml', { locale: 'de', namespace: 'messages' }],
  ['src/build/i18n/en.json', { locale: 'en' }],
  ['common.en.json', { locale: 'en', namespace: 'common', tentative: true }],
  ['locales/zhtw/shop.json', { locale: 'zh-TW', namespace: 'shop', tentative: true }],
  ['src/id.ts', { locale: 'id', tentative: true }],
  ['config/it.yml', { locale: 'it', tentative: true }],
  ['docs/en/x.json', { locale: 'en', namespace: 'x', tentative: true }],
  ['lang/vls.json', { locale: 'vls', tentative: true }],
  ['locales/progress.json', { tentative: true }],
])('%s is placed as %j', (path, place) => {
  expect(placeFromPath(path)).toEqual(place);
});

test.each([
  'package.json',
  'packages/i18n/package.json',
  'packages/i18n/package-lock.json',
  'packages/i18n/tsconfig.build.json',
  'locales/messages.schema.json',
  'config/i18n-tasks.yml',
  '.github/workflows/translations.yml',
  'test/locales/en.json',
  'spec/fixtures/locales/en.yml',
  'src/locales/__mocks__/en.json',
  'src/i18n/en.test.ts',
  'node_modules/a/locales/en.json',
  'dist/locales/en.json',
  'src/cart/total.ts',
])('%s is never a catalog', (path) => {
  expect(placeFromPath(path)).toBeUndefined();
});
