import { describe, it } from 'vitest';
import { dependingOn, expectMarkedUsages } from './marked.js';

const catalog = {
  'src/assets/i18n/en.json': { cart: { title: 'Your basket' }, home: { title: 'Welcome aboard' }, title: 'Shop' },
};

describe('ngx-translate', () => {
  it('finds the pipe, the directive, the service and markers', () => {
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

  it('finds the directives, the pipe and the service', () => {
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

  it('finds a scope by its name or its alias', () => {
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
