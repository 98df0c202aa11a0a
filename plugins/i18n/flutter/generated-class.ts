import { dottedName, lookupsAt, nameOf, optionOf } from '#api';
import type { Expression, I18nPattern, I18nProject, Lookup, SourceFile } from '#api';
import { asGenerated } from './generated.js';

const USUAL_CLASS = /^(?:S|(?!Material|Cupertino|Widgets|Global)\w+Locali[sz]ations?|\w*L10n)$/;
const CONFIGURED_CLASS = /^\s*(?:output-class|class_name): *["']?(\w+)/gm;
const USUAL_HOLDER = /^_?(?:\w*[lL]10n|\w*[lL]ocali[sz]ations?)$/;
const MAX_STEPS = 8;

/** Each key is a getter or method of a generated class. */
export const generatedClass: I18nPattern = {
  clues: ({ key }) => [{ texts: [`.${key}`], path: /\.dart$/ }],
  async lookups(file, project) {
    const generated = asGenerated(file);
    if (generated) return generated;
    const lookups = messageLookups(file);
    for (const { object, name: key, at, end } of file.members) {
      if (project.catalog.has({ key }) && (await textsOf(project).areIn(file, object))) {
        lookups.push({ start: at, end, keys: [{ key }], reason: 'Flutter localizations' });
      }
    }
    return lookups;
  },
};

/** `Intl.message('Hello', name: 'greeting')`; with no name, the text is the key. */
function messageLookups(file: SourceFile): Lookup[] {
  return file.calls
    .filter(({ callee }) => /^Intl\.(?:message|plural|select|gender)$/.test(dottedName(callee) ?? ''))
    .flatMap((call) =>
      lookupsAt(file, optionOf(file, call, 'name') ?? call.args[0], { reason: 'Intl message', optional: true }),
    );
}

const textsByProject = new WeakMap<I18nProject, Texts>();

function textsOf(project: I18nProject): Texts {
  if (!textsByProject.has(project)) textsByProject.set(project, new Texts(project));
  return textsByProject.get(project)!;
}

/** Tells which expressions are an instance of the generated class. */
class Texts {
  readonly #project: I18nProject;
  readonly #configured: string[];
  #holders: Promise<Set<string>> | undefined;

  constructor(project: I18nProject) {
    this.#project = project;
    const settings = project.paths.filter((path) => /(?:^|\/)(?:l10n|pubspec)\.yaml$/.test(path));
    const matches = settings.flatMap((path) => [...(project.read(path) ?? '').matchAll(CONFIGURED_CLASS)]);
    this.#configured = matches.map(([, name]) => name!);
  }

  async areIn(file: SourceFile, expression: Expression, steps = MAX_STEPS): Promise<boolean> {
    if (steps === 0) return false;
    if (expression.kind === 'choice') return this.areIn(file, expression.options[0] ?? expression, steps - 1);
    const binding = file.bindingOf(expression);
    if (binding?.type) return this.#isClass(binding.type);
    if (binding?.value && (await this.areIn(file, binding.value, steps - 1))) return true;
    if (this.#isMadeByClass(expression)) return true;
    const name = nameOf(expression) ?? '';
    if (USUAL_HOLDER.test(name))
      return !/^_?(?:material|cupertino)/i.test(name) && !this.#isOfFramework(binding?.value);
    return !binding && (await (this.#holders ??= this.#findHolders())).has(name);
  }

  /** `C.of(context)`, `C.current`, `C.delegate.load(locale)`, `lookupC(locale)`, `CEn()` */
  #isMadeByClass(expression: Expression): boolean {
    const written = dottedName(expression.kind === 'call' ? expression.callee : expression) ?? '';
    const made = /(\w+)\.(?:of|maybeOf|current|instance|(?:delegate\.)?load)$|^lookup(\w+)$/.exec(written);
    if (made) return this.#isClass(made[1] ?? made[2]!);
    return (
      expression.kind === 'call' && [written, written.replace(/[A-Z][a-z]$/, '')].some((name) => this.#isClass(name))
    );
  }

  #isOfFramework(value: Expression | undefined): boolean {
    return (
      value?.kind === 'call' && /^(?:Material|Cupertino|Widgets)Localizations\./.test(dottedName(value.callee) ?? '')
    );
  }

  #isClass(name: string): boolean {
    return /^[A-Z]/.test(name) && (USUAL_CLASS.test(name) || this.#configured.includes(name));
  }

  /** The getters, fields and functions that are declared with the class anywhere in the project. */
  async #findHolders(): Promise<Set<string>> {
    const classes = ['AppLocalizations', 'S', ...this.#configured];
    const texts = classes.flatMap((name) => (name.length > 1 ? [`${name} `, `${name}? `] : [`${name} get `]));
    const declaration = new RegExp(`\\b(?:${classes.join('|')})\\?? (?:get (\\w+)|(\\w+) ?[;=(])`, 'g');
    const paths = (await this.#project.filesWith(texts)).filter((path) => path.endsWith('.dart'));
    const declarations = paths.flatMap((path) => [...(this.#project.read(path) ?? '').matchAll(declaration)]);
    return new Set(declarations.map(([, getter, other]) => getter ?? other!).filter((name) => name !== 'of'));
  }
}
