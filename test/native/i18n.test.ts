import { describe, test } from 'vitest';
import { expectMarkedUsages } from '../web/marked.js';

const raw = String.raw;

describe('android', () => {
  const strings = (body: string) => `<resources>\n${body}\n</resources>`;

  test('code, layouts and aliases', () => {
    expectMarkedUsages('Hoist the sail', {
      'res/values/strings.xml': strings(
        '<string name="go_on">Hoist the sail</string>\n<plurals name="go_on"><item quantity="one">x</item></plurals>',
      ),
      'res/layout/a.xml': [
        '<View xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/go_on" android:tag="go_on"',
        '+ android:text="@string/go_on"',
        '+ android:hint="@{open ? @string/go_on(n) : null}"',
        '? tools:text="@string/go_on"',
        'a="@android:string/go_on" b="@string/go_on_later" c="@plurals/go_on" />',
        '<!-- @string/go_on -->',
      ],
      'Alias.kt': 'typealias Texts = R.string\n',
      'A.kt': [
        'import a.core.R as CoreR',
        'import a.R.string as Names',
        'fun show() {',
        '+   stringResource(R.string.go_on)',
        '+   f(CoreR.string.go_on)',
        '+   f(Names.go_on)',
        '+   f(Texts.go_on)',
        '+   f(Res.string.go_on)',
        '+   f(MR.strings.go_on)',
        '+   resources.getIdentifier("go_on", "string", name)',
        '  resources.getIdentifier("go_on", "drawable", name)',
        '  f(R.id.go_on, R.plurals.go_on, android.R.string.go_on, Other.go_on) // R.string.go_on',
        '}',
      ],
      'B.java': ['import static a.R.string.go_on;', 'class B {', '+   int a = go_on;', '  int b = c.go_on;', '}'],
      'C.java': 'import android.R;\nclass C { int a = R.string.go_on; }',
    });
  });

  test('plurals with a dot in their name', () => {
    expectMarkedUsages('3 knots ahead', {
      'res/values/strings.xml': strings(
        '<plurals name="sea.knots"><item quantity="other">%d knots ahead</item></plurals>',
      ),
      'A.kt': ['+ val a = R.plurals.sea_knots', 'val b = R.string.sea_knots'],
    });
  });

  test('a module that another one names in camel case', () => {
    expectMarkedUsages('Hoist the sail', {
      'deck-ui/build.gradle.kts': '',
      'deck-ui/res/values/strings.xml': strings('<string name="go">Hoist the sail</string>'),
      'app/build.gradle.kts': 'dependencies { implementation(projects.deckUi) }',
      'app/res/values/strings.xml': strings('<string name="name">Ship</string>'),
      'app/A.kt': ['+ val a = R.string.go'],
    });
  });
});

describe('ios', () => {
  test('tables, views, declared types and symbols', () => {
    expectMarkedUsages('Hoist the sail', {
      'en.lproj/Localizable.strings': '"deck.go_on" = "Hoist the sail";',
      'en.lproj/Other.strings': '"deck.go_on" = "Other";',
      'Row.swift': 'struct Row: View {\n  let title: LocalizedStringKey\n  let id: String\n}\n',
      'L10n.swift': '// Generated using SwiftGen\nlet goOn = L10n.tr("Localizable", "deck.go_on")\n',
      'A.swift': [
        'func show() {',
        '+   f("a" + NSLocalizedString("deck.go_on", comment: ""))',
        '+   String(localized: "deck.go_on")',
        '+   Button(open ? "deck.go_on" : "other") { }',
        '+   list.navigationTitle("deck.go_on")',
        '+   f("deck.go_on".localized)',
        '+   let key: LocalizedStringKey = "deck.go_on"',
        '+   Row(title: "deck.go_on")',
        '?   Row(id: "deck.go_on")',
        '+   f(L10n.Deck.goOn)',
        '+   R.string.localizable.deckGo_on()',
        '+   Text(.deckGoOn)',
        '?   NSLocalizedString("deck." + step.name, comment: "")',
        '  Text("deck.go_on", tableName: "Other"); f(L10n.Other.Deck.goOn); f(.deckGoOn)',
        '  Text(verbatim: "deck.go_on") // Text("deck.go_on")',
        '}',
        'var label: LocalizedStringResource {',
        '+   switch self { case .a: "deck.go_on" }',
        '}',
      ],
      'B.m': [
        '+ a = NSLocalizedString(@"deck.go_on", nil);',
        '+ b = [bundle localizedStringForKey:@"deck.go_on" value:@"" table:nil];',
        'c = NSLocalizedStringFromTable(@"deck.go_on", @"Other", nil); // NSLocalizedString(@"deck.go_on", nil)',
      ],
    });
  });

  test('interpolation', () => {
    expectMarkedUsages('Mia fährt 3 Knoten', {
      'de.lproj/Localizable.strings': '"%@ makes %lld knots" = "%@ fährt %lld Knoten";',
      'A.swift': [
        raw`+ let a = Text("\(boat.name) makes \(speed) knots")`,
        raw`let b = Text("\(name) makes \(n) knots now")`,
      ],
    });
  });

  test('a key of several lines', () => {
    expectMarkedUsages('Zwei Zeilen', {
      'de.lproj/Localizable.strings': raw`"Two\nlines" = "Zwei Zeilen";`,
      'A.swift': ['+ let a = Text("""', '  Two', '  lines', '  """)'],
    });
  });

  test('storyboards', () => {
    expectMarkedUsages('Segel setzen', {
      'de.lproj/Main.strings': '"aB1-c2-D3e.text" = "Segel setzen";',
      'Base.lproj/Main.storyboard': ['+ <label id="aB1-c2-D3e"/>', '<label id="xxx-c2-D3e"/>'],
      'Base.lproj/Copy.storyboard': '<label id="aB1-c2-D3e"/>',
    });
  });
});

describe('flutter', () => {
  test('the generated class', () => {
    expectMarkedUsages('Hoist the sail', {
      'l10n.yaml': 'output-class: Words\n',
      'lib/l10n/app_en.arb': { title: 'Hoist the sail' },
      'lib/words.dart': "// GENERATED CODE\nString get title => Intl.message('x', name: 'title');\n",
      'lib/context.dart': 'extension on BuildContext { Words get say => Words.of(this); }\n',
      'lib/a.dart': [
        'void show(Words given, Book book) {',
        '  final mine = Words.of(context)!;',
        '  final localizations = MaterialLocalizations.of(context);',
        '+   f(AppLocalizations.of(context)?.title);',
        '+   f(mine.title);',
        '+   f(given.title(3));',
        '+   f(context.l10n.title);',
        '+   f(context.say.title);',
        '+   f(S.current.title);',
        '  f(book.title, widget.title, localizations.title, Theme.of(context).title); // mine.title',
        '}',
      ],
    });
  });

  test('easy_localization and slang', () => {
    expectMarkedUsages('Hoist the sail', {
      'assets/translations/en.json': { deck: { go: 'Hoist the sail' } },
      'lib/keys.g.dart': "// DO NOT EDIT\nclass LocaleKeys { static const deck_go = 'deck.go'; }\n",
      'lib/a.dart': [
        'void show() {',
        "+   f('deck.go'.tr());",
        "+   context.tr('deck.go');",
        "+   Text('deck.go').tr();",
        "+   FlutterI18n.translate(context, 'deck.go');",
        '+   f(t.deck.go);',
        "  f('hold.go'.tr(), ship.deck.go);",
        '}',
      ],
      'lib/b.dart': ['+ final a = LocaleKeys.deck_go.tr();'],
    });
  });
});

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

describe('go', () => {
  test('code and templates', () => {
    expectMarkedUsages('Hoist the sail', {
      'locales/en.json': { deck: 'The deck', 'deck.go': 'Hoist the sail' },
      'a.go': [
        'package a',
        'func show() {',
        '+   l.MustLocalize(&i18n.LocalizeConfig{MessageID: "deck.go"})',
        '+   l.Localize(&i18n.LocalizeConfig{DefaultMessage: &i18n.Message{ID: "deck.go"}})',
        '+   ctx.Tr("deck.go")',
        '+   i18n.Tr(lang, "deck.go")',
        '+   locale.TrN(n, "deck.stop", "deck.go")',
        '?   log(Row{ID: "deck.go"})',
        '  ctx.Tr("deck") // ctx.Tr("deck.go")',
        '}',
      ],
      'a.tmpl': ['+ {{ctx.Locale.Tr "deck.go" .N}}', '? {{T (printf "deck.%s" .Step)}}', '{{/* T "deck.go" */}}'],
      'a.html': ['+ <a title="{{ i18n "deck.go" }}">', '+ {{ "deck.go" | T }}</a>'],
    });
  });

  test('a printer of x/text', () => {
    expectMarkedUsages('Noch 3 Meilen', {
      'locales/de/out.gotext.json': { messages: [{ id: '{Count} miles left', translation: 'Noch {Count} Meilen' }] },
      'a.go': [
        'package a',
        'func show() {',
        '  p := message.NewPrinter(tag)',
        '+   p.Printf("%d miles left", n)',
        '  fmt.Printf("%d miles left", n)',
        '}',
      ],
    });
  });
});
