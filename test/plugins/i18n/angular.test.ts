import { describe, test } from 'vitest';
import { dependingOn, expectMarkedUsages } from '../../support/marked.js';

const catalog = {
  'src/assets/i18n/en.json': { cart: { title: 'Your basket' }, home: { title: 'Welcome aboard' }, title: 'Shop' },
};

describe('ngx-translate', () => {
  test('finds the pipe, the directive, the service and markers', () => {
    expectMarkedUsages('Your basket', {
      'package.json': dependingOn('@ngx-translate/core'),
      ...catalog,
      'src/a.html': [
        `+ <a [title]="(ok ? 'cart.title' : 'home.title') | translate"></a>`,
        `+ <a title="{{ 'cart.title' | translate: { n } }}"></a>`,
        '+ <a translate="cart.title"></a>',
        '<a translate>',
        '+ cart.title <b>home.title</b></a>',
        `? {{ 'cart.' + part | translate }}`,
        `{{ 'home.title' | translate }} <!-- {{ 'cart.title' | translate }} -->`,
      ],
      'src/a.ts': [
        `import { marker as _ } from '@biesbjerg/ngx-translate-extract-marker';`,
        '@Component({ template: `',
        `+ <b>{{ 'cart.title' | translate }}</b>`,
        '` })',
        'class A {',
        '  constructor(private words: TranslateService, private http: HttpClient) {',
        `+ words.get(['home.title', 'cart.title']);`,
        `+ this.words.instant('cart.title');`,
        `? this.http.get('cart.title');`,
        `+ _('cart.title'); } }`,
      ],
    });
  });
});

describe('Transloco', () => {
  const app = { 'package.json': dependingOn('@jsverse/transloco'), ...catalog };

  test('finds the directives, the pipe and the service', () => {
    expectMarkedUsages('Your basket', {
      ...app,
      'src/a.html': [
        `<div *transloco="let say; read: 'cart'">`,
        `+ {{ say('title') }}`,
        `<p *transloco="let say; prefix: 'home'">{{ say('title') }}</p>`,
        `+ <p [title]="say('title')"></p></div>`,
        `+ <ng-template transloco let-t translocoPrefix="cart">{{ t('title') }}</ng-template>`,
        '+ <p transloco="cart.title"></p>',
        `+ {{ 'cart.title' | transloco }}`,
      ],
      'src/a.ts': [
        `import { translate } from '@jsverse/transloco';`,
        'class A { words = inject(TranslocoService);',
        `+ a = this.words.selectTranslate('cart.title');`,
        `+ b = translate('cart.title'); }`,
      ],
    });
  });

  test('follows a link, which in other projects is a placeholder', () => {
    const files = {
      'src/assets/i18n/en.json': { cart: { title: 'Your basket' }, menu: { cart: '{{cart.title}}' } },
    };
    expectMarkedUsages('Your basket', { ...app, ...files, 'a.js': [`+ t('cart.title');`, `+ t('menu.cart');`] });
    expectMarkedUsages('Your basket', { ...files, 'a.js': [`+ t('cart.title');`, `t('menu.cart');`] });
  });

  test('finds a scope by its name or its alias', () => {
    expectMarkedUsages('Staff only', {
      ...app,
      'src/assets/i18n/back-office/en.json': { title: 'Staff only' },
      'src/routes.ts': `provideTranslocoScope({ scope: 'back-office', alias: 'staff' });`,
      'src/a.html': [
        `+ {{ 'backOffice.title' | transloco }}`,
        `+ {{ 'staff.title' | transloco }}`,
        `? {{ 'title' | transloco }}`,
      ],
      'src/a.ts': [`+ this.transloco.selectTranslate('title', {}, 'back-office/en');`],
    });
  });
});

describe('Angular i18n', () => {
  const unit = (id: string, source: string, target: string) =>
    `<trans-unit id="${id}"><source>${source}</source><target>${target}</target></trans-unit>`;
  const units = [
    unit('cart.title', 'Your basket', 'Dein Korb'),
    unit('4815162342108', 'Hello <x id="INTERPOLATION"/>, come in', 'Hallo <x id="INTERPOLATION"/>, komm herein'),
  ];
  const app = {
    'package.json': dependingOn('@angular/localize'),
    'src/locale/messages.de.xlf': `<xliff><file source-language="en" target-language="de"><body>${units.join('')}</body></file></xliff>`,
  };

  test('finds a custom id', () => {
    expectMarkedUsages('Dein Korb', {
      ...app,
      'src/a.html': ['+ <h1 i18n="page|heading@@cart.title">Basket</h1>', '<h1 i18n="@@home.title">Your basket</h1>'],
      'src/a.ts': ['+ $localize`:@@cart.title:Your basket`;'],
    });
  });

  test('finds a generated id by its text', () => {
    expectMarkedUsages('Hallo Ada, komm herein', {
      ...app,
      'src/a.html': [
        '+ <p i18n>Hello {{ user.name }},',
        '  come in</p>',
        '+ <a i18n-title title="Hello {{ name }}, come in"></a>',
        '<p>Hello {{ name }}, come in</p>',
      ],
      'src/a.ts': ['+ $localize`Hello ${name}:INTERPOLATION:, come in`;', '$localize`Hello, come in`;'],
    });
  });
});
