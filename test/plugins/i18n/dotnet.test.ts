import { describe, test } from 'vitest';
import { expectMarkedUsages } from '../../support/marked.js';

describe('dotnet', () => {
  const resx = (key: string, value: string) => `<root><data name="${key}"><value>${value}</value></data></root>`;

  test('localizers, typed resources and attributes', () => {
    expectMarkedUsages('Hoist the sail', {
      'Ship.csproj': '',
      'Resources/Deck.resx': resx('Go', 'Hoist the sail'),
      'Resources/Hold.resx': resx('Go', 'Other'),
      'Resources/Deck.Designer.cs':
        '// StronglyTypedResourceBuilder\nclass Deck { string Go => ResourceManager.GetString("Go"); }',
      'A.cs': [
        'using D = Ship.Deck;',
        'class A {',
        '  IStringLocalizer plain;',
        '  A(IStringLocalizer<Deck> given) { plain = given; }',
        '+   [Display(Name = "Go", ResourceType = typeof(Deck))]',
        '+   [Required(ErrorMessageResourceName = "Go", ErrorMessageResourceType = typeof(Deck))]',
        '  [Display(Name = "Go", ResourceType = typeof(Hold))]',
        '  void Show(IStringLocalizer<Hold> hold, IStringLocalizer<Cabin> cabin, IStringLocalizerFactory factory) {',
        '    var made = factory.Create(typeof(Deck));',
        '+     F(plain["Go"]);',
        '+     F(made.GetString("Go"));',
        '+     F(Deck.Go);',
        '+     F(D.Go);',
        '+     F(Deck.ResourceManager.GetString("Go"));',
        '?     F(Localizer["Go"]);',
        '    F(hold["Go"], cabin["Go"], Hold.Go, Hold.ResourceManager.GetString("Go"), ViewData["Go"]); // Deck.Go',
        '  }',
        '}',
      ],
      'B.cs': ['using static Ship.Deck;', 'class B {', '+   string a = Go;', '  string b = c.Go;', '}'],
      'Pages/_Imports.razor': '@inject IStringLocalizer<Deck> Say\n',
      'Pages/C.razor': ['+ <p>@Say["Go"]</p>', '@* @Say["Go"] *@ Deck.Go'],
      'D.xaml': [
        '+ <A B="{x:Static r:Deck.Go}"',
        'x:Name="Go" C="{x:Static r:Hold.Go}"/>',
        '<!-- {x:Static r:Deck.Go} -->',
      ],
    });
  });

  test('a view reads the resource of its own path', () => {
    expectMarkedUsages('Segel setzen', {
      'Web/Web.csproj': '',
      'Web/Resources/Views.Deck.Index.de.resx': resx('Set sail', 'Segel setzen'),
      'Web/Views/_ViewImports.cshtml': '@inject IViewLocalizer Localizer\n',
      'Web/Views/Deck/Index.cshtml': ['+ <h1>@Localizer["Set sail"]</h1>'],
      'Web/Views/Hold/Index.cshtml': '<h1>@Localizer["Set sail"]</h1>',
    });
  });

  test('classes of one name are told apart by their namespace', () => {
    const controller = (space: string) =>
      `namespace Web.${space}; class Home(IStringLocalizer<Home> l) { string A => l["Go"]; }`;
    expectMarkedUsages('Hoist the sail', {
      'Resources/Admin/Home.resx': resx('Go', 'Hoist the sail'),
      'Resources/Shop/Home.resx': resx('Go', 'Other'),
      'Admin/Home.cs': [`+ ${controller('Admin')}`],
      'Shop/Home.cs': controller('Shop'),
    });
  });

  test('controls', () => {
    expectMarkedUsages('Hoist the sail', {
      'Strings/en/Resources.resw': resx('Go.Text', 'Hoist the sail'),
      'A.xaml': ['+ <A x:Uid="Go"/>', '<A x:Uid="Stop"/>'],
      'A.cs': ['+ var a = ResourceLoader.GetForCurrentView().GetString("Go/Text");'],
    });
    expectMarkedUsages('Hoist the sail', {
      'Main.resx': resx('go.Text', 'Hoist the sail'),
      'Main.Designer.cs': ['var r = new ComponentResourceManager(typeof(Main));', '+ r.ApplyResources(go, "go");'],
      'Help.Designer.cs': 'var r = new ComponentResourceManager(typeof(Help));\nr.ApplyResources(go, "go");',
    });
  });
});
