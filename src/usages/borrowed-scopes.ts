import { nameOf, type SourceFile, type Span } from '#api';
import type { Message } from '../catalog/messages.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import { resolveImport } from './plugin-view.js';

/**
 * Leads from a file that names a key's scope to those that borrow it, and so write only the key's end:
 * they import a function that is bound to the scope, or are handed one.
 */
export class BorrowedScopes {
  readonly #index: ProjectIndex;
  readonly #scopes = new Set<string>();
  readonly #quotedEnds = new Set<string>();

  constructor(index: ProjectIndex, messages: readonly Message[]) {
    this.#index = index;
    for (const { key } of messages) {
      const dot = key.lastIndexOf('.');
      if (dot <= 0) continue;
      this.#scopes.add(key.slice(0, dot));
      for (const quote of '\'"`') this.#quotedEnds.add(quote + key.slice(dot + 1) + quote);
    }
  }

  /** Those of the candidates that borrow a scope from the file. */
  async borrowersOf(file: SourceFile, candidates: readonly string[]): Promise<string[]> {
    const scopes = file.strings.filter((string) => string.kind === 'text' && this.#scopes.has(string.value));
    if (scopes.length === 0) return [];
    const holdsScope = (span: Span) => scopes.some(({ start, end }) => span.start <= start && end <= span.end);
    const exported = exportedNames(file, holdsScope);
    const receivers = await this.#receivers(file, holdsScope);
    const ends = [...this.#quotedEnds];
    return candidates.filter((path) => {
      const text = this.#index.project.files.read(path) ?? '';
      const borrows = receivers.has(path) || exported.some((name) => text.includes(name));
      return borrows && ends.some((end) => text.includes(end));
    });
  }

  /** The files whose functions are given a variable that was made from the scope. */
  async #receivers(file: SourceFile, holdsScope: (span: Span) => boolean): Promise<Set<string | undefined>> {
    const bound = new Set(file.bindings.filter(({ value }) => value?.kind === 'call' && holdsScope(value)));
    const paths = new Set<string | undefined>();
    for (const { callee, args, named } of bound.size > 0 ? file.calls : []) {
      const given = [...args, ...named.map(({ value }) => value)]
        .flatMap((value) => (value.kind === 'fields' ? value.fields.map((field) => field.value) : value))
        .flatMap((value) => file.bindingOf(value) ?? []);
      const source = given.some((binding) => bound.has(binding)) ? file.importOf(callee)?.source : undefined;
      if (source) paths.add(await resolveImport(this.#index, file, source));
    }
    return paths;
  }
}

/** A function with a capital is a component or a class, which keeps its scope to itself. */
function exportedNames(file: SourceFile, holdsScope: (span: Span) => boolean): string[] {
  const holders = [
    ...file.definitions.filter((definition) => /^[a-z]/.test(definition.name) && holdsScope(definition)),
    ...file.bindings.filter(({ value }) => value?.kind === 'call' && holdsScope(value)),
  ];
  const exported = new Set(file.exports.flatMap(({ name, value }) => [name, nameOf(value)]));
  return holders.map(({ name }) => name).filter((name) => exported.has(name));
}
