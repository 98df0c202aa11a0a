import type { Call, Definition, I18nProject, KeyReference, SourceFile } from '#api';
import { Actions } from './actions.js';
import { classScopes, componentAt, componentKeys } from './components.js';
import { dotted, exists, reference, type Key, type Placer } from './keys.js';
import { isType, methodAround, typePathAt } from './ruby.js';

const TEMPLATE = /^(?:(?:.*\/)?app\/views|(?:.*?\/)?views)\/([^.]+)\.(?!rb$)[^/]*$/;

/** What a key with a leading dot means, which depends on where it is written. */
export class LazyKeys {
  readonly #file: SourceFile;
  readonly #project: I18nProject;
  readonly #actions = new Map<Definition, Actions>();
  readonly #searches = new Map<string, Promise<string[]>>();

  constructor(file: SourceFile, project: I18nProject) {
    this.#file = file;
    this.#project = project;
  }

  async resolve(call: Call, key: Key, scopes: Key[]): Promise<KeyReference[]> {
    const keys = scopes.map((scope) => this.#resolve(call, (...segments) => dotted(scope, ...segments, key)));
    return (await Promise.all(keys)).flat();
  }

  async #resolve(call: Call, place: Placer): Promise<KeyReference[]> {
    const type = this.#file.enclosing(call.start).find(isType);
    const path = typePathAt(this.#file, call.start);
    if (type?.kind === 'class' && (type.name.endsWith('Controller') || isMailer(this.#file, type))) {
      return this.#inController(call, type, path.replace(/_controller$/, '').replaceAll('/', '.'), place);
    }
    const component = componentAt(this.#project, this.#file.path);
    if (component) return componentKeys(this.#project, component, path, place);
    const template = templateScope(this.#file.path);
    if (template) return [reference(place(template))];
    if (type?.kind === 'module') return this.#inModule(call, place);
    const key = classScopes(path)
      .map((scope) => place(scope))
      .find((candidate) => typeof candidate !== 'string' || exists(this.#project, candidate));
    return [reference(key ?? place(null))];
  }

  async #inController(call: Call, type: Definition, path: string, place: Placer): Promise<KeyReference[]> {
    const actions = this.#actions.get(type) ?? new Actions(this.#file, type);
    this.#actions.set(type, actions);
    const served = actions.servedAt(call);
    const keys = served.map((action) => place(path, action));
    // Where an action has no such key, Rails tries the controller's own.
    const missing = keys.filter((key) => !exists(this.#project, key));
    if (missing.length > 0 && (exists(this.#project, place(path)) || typeof place(path) !== 'string')) {
      keys.push(place(path));
    }
    if (
      missing.length > 0 &&
      (await this.#filesWith(`< ${type.name}`, `::${type.name}`)).some(isOtherRuby(this.#file))
    ) {
      // Subclasses run the same code under their own names.
      keys.push(...served.map((action) => place(null, action)));
    }
    return keys.map((key) => reference(key));
  }

  /** A helper takes the scope of the template that calls it, and a concern that of the controller. */
  async #inModule(call: Call, place: Placer): Promise<KeyReference[]> {
    const method = methodAround(this.#file, call.start);
    const callers = method && /(?:^|\/)helpers\//.test(this.#file.path) ? await this.#filesWith(method.name) : [];
    const keys = callers.flatMap((path) => templateScope(path) ?? []).map((scope) => place(scope));
    const found = keys.filter((key) => exists(this.#project, key));
    return (found.length > 0 ? found : [place(null)]).map((key) => reference(key, 'possible'));
  }

  #filesWith(...texts: string[]): Promise<string[]> {
    const search = this.#searches.get(texts.join()) ?? this.#project.filesWith(texts);
    this.#searches.set(texts.join(), search);
    return search;
  }
}

export function isMailer(file: SourceFile, type: Definition): boolean {
  const signature = file.text.slice(type.start, type.bodyStart ?? type.at + type.name.length);
  return signature.includes('Mailer') || /(?:^|\/)mailers\//.test(file.path);
}

function isOtherRuby(file: SourceFile): (path: string) => boolean {
  return (path) => path !== file.path && /(?:controller|mailer)\.rb$/.test(path);
}

function templateScope(path: string): string | undefined {
  return TEMPLATE.exec(path)?.[1]?.replace(/\/_?/g, '.');
}
