import { type Expression, nameOf, type SourceFile } from '#api';
import { folderOf } from '../../files/paths.js';
import type { Codebase } from '../code/codebase.js';
import { functionAround, holderName } from '../code/outline.js';
import { mentions, stemOf, wordOf } from '../code/words.js';
import { isPrivate } from '../resolve/namespaces.js';
import { isConstructor } from '../resolve/overloads.js';
import type { Routine } from './sites.js';

/** For each file that may use a definition, the names that it may use. */
export type Spellings = Map<SourceFile, Set<string>>;

/** Of the files that spell a method's name and not its type's, this many are parsed. */
const MOST_UNRELATED_FILES = 150;
const MOST_RENAMINGS = 6;
const AS_MEMBER = /[.>:]\s*NAME|NAME\s*\(|^\s*NAME\b/;

/** Follows a definition through imports, exports and variables that give it another name. */
export async function spellingsOf(code: Codebase, target: Routine): Promise<Spellings> {
  const search = new SpellingSearch(code, target);
  await search.run();
  return search.spellings;
}

class SpellingSearch {
  readonly spellings: Spellings = new Map();
  readonly #code: Codebase;
  readonly #target: Routine;
  /** Names under which any file may know the target. */
  readonly #names = new Set<string>();
  /** Files whose default export it is. */
  readonly #defaults = new Set<string>();
  readonly #searched = new Set<string>();
  readonly #files = new Set<SourceFile>();

  constructor(code: Codebase, target: Routine) {
    this.#code = code;
    this.#target = target;
    this.#files.add(target.file);
  }

  async run(): Promise<void> {
    const { file, definition } = this.#target;
    if (!definition || definition.name === 'default') this.#defaults.add(file.path);
    if (definition && definition.name !== 'default') this.#names.add(definition.name);
    if (definition && this.#isMade()) this.#names.add(holderName(definition) ?? definition.name);
    // The target's own file tells its other names, so that the first pass can look for them too.
    await this.#read(file);
    for (
      let round = 0;
      round < MOST_RENAMINGS && this.#searched.size < this.#names.size + this.#defaults.size;
      round++
    ) {
      const paths = await Promise.all([
        ...this.#unsearched(this.#names).map((name) => this.#pathsSpelling(name)),
        ...this.#unsearched(this.#defaults).map((path) => this.#pathsImporting(path)),
      ]);
      for (const found of await this.#code.files(paths.flat())) this.#files.add(found);
      for (const each of this.#files) await this.#read(each);
    }
  }

  #unsearched(subjects: Set<string>): string[] {
    const fresh = [...subjects].filter((subject) => !this.#searched.has(subject));
    for (const subject of fresh) this.#searched.add(subject);
    return fresh;
  }

  #isMade(): boolean {
    const { file, definition } = this.#target;
    return definition !== undefined && isConstructor(this.#code, { file, definition });
  }

  async #pathsSpelling(name: string): Promise<string[]> {
    const code = this.#code;
    const { file, definition } = this.#target;
    if (!definition) return code.pathsMentioning(name, file);
    const { reach, implicitThis } = code.rulesOf(file);
    const isMethod = definition.kind === 'method';
    const isOwnName = name === definition.name;
    const isExported =
      file.exports.length === 0 || file.exports.some((each) => each.name === name) || this.#defaults.size > 0;
    if (isOwnName && !definition.parent && !isMethod && (!isExported || isPrivate(code, { file, definition }))) {
      // It may still get out as a field of an object, or by its file being included.
      return (await code.pathsMentioning(name, file)).filter((path) => mentions(code.text(path), stemOf(file.path)));
    }
    const around = isMethod ? undefined : functionAround(definition);
    const holder = holderName(definition) ?? around?.name;
    const paths = (await code.pathsMentioning(name, file)).filter((path) => {
      const text = code.text(path);
      if (around) return mentions(text, around.name);
      if (!isOwnName || !isMethod) return true;
      // Constructors have one name in all classes, and are called through that of their class.
      if (this.#isMade()) return false;
      return implicitThis || reach === undefined || mentions(text, wordOf(name), AS_MEMBER);
    });
    return isMethod && holder !== undefined ? this.#bounded(paths, name, holder) : paths;
  }

  #bounded(paths: string[], name: string, holder: string): string[] {
    if (paths.length <= MOST_UNRELATED_FILES) return paths;
    const { project } = this.#code;
    const isRelated = (path: string) => this.#code.text(path).toLowerCase().includes(holder.toLowerCase());
    const unread = new Set(
      paths.filter((path) => project.inScope(path) && !isRelated(path)).slice(MOST_UNRELATED_FILES),
    );
    if (unread.size > 0) {
      const message = `${unread.size} more files spell "${name}" but not "${holder}" and were not read; narrow the paths to read them`;
      project.warnings.add({ message });
    }
    return paths.filter((path) => !unread.has(path) && (project.inScope(path) || isRelated(path)));
  }

  /** An import names the file, or its folder. */
  async #pathsImporting(path: string): Promise<string[]> {
    const code = this.#code;
    const words = [stemOf(path), stemOf(folderOf(path))].filter(Boolean);
    const found = words.map(async (word) =>
      (await code.pathsMentioning(word, this.#target.file)).filter((other) =>
        mentions(code.text(other), word, /\/NAME(?:\.\w+|\/)?["']/),
      ),
    );
    return (await Promise.all(found)).flat();
  }

  async #read(file: SourceFile): Promise<void> {
    const names = new Set([
      ...this.#names,
      ...(this.#target.definition && file === this.#target.file ? [this.#target.definition.name] : []),
    ]);
    for (const imported of file.imports) {
      const mayBeDefault = this.#defaults.size > 0 && (imported.imported === 'default' || imported.imported === '*');
      const isDefault =
        mayBeDefault && (await this.#code.importedPaths(file, imported)).some((path) => this.#defaults.has(path));
      if (!isDefault && !this.#names.has(imported.imported)) continue;
      if (imported.local !== undefined) names.add(imported.local);
      if (imported.exported !== undefined && imported.exported !== '*') this.#publish(file, imported.exported);
    }
    const { wrappers, forwarders } = this.#code.rulesOf(file);
    const passesOn = (value: Expression | undefined, isGenerous: boolean): boolean => {
      if (value?.kind === 'choice') return value.options.some((option) => passesOn(option, isGenerous));
      if (value?.kind !== 'call') return (value?.kind === 'name' || value?.kind === 'member') && names.has(value.name);
      const { callee, args } = value;
      if (callee.kind === 'member' && forwarders?.includes(callee.name)) return passesOn(callee.object, isGenerous);
      return (isGenerous || (wrappers?.includes(nameOf(callee) ?? '') ?? false)) && passesOn(args[0], isGenerous);
    };
    for (const { name, value, path = [], kind, scope } of file.bindings) {
      if (!(path.length > 0 ? names.has(String(path.at(-1))) : passesOn(value, true))) continue;
      names.add(name);
      const isShared = kind !== 'field' && scope.start === 0 && file.exports.length === 0 && passesOn(value, false);
      if (isShared) this.#names.add(name);
    }
    this.#addHeirs(file, names);
    for (const { name, value } of file.exports) {
      const isSame =
        name === 'default' ? passesOn(value, true) : passesOn(value, false) && passesOn(file.valueOf(value), false);
      if (isSame || value.start === this.#target.definition?.start) this.#publish(file, name);
    }
    this.spellings.set(file, names);
  }

  /** A class with no constructor of its own is made by that of its base. */
  #addHeirs(file: SourceFile, names: Set<string>): void {
    if (!this.#isMade()) return;
    const hasConstructor = new Set(
      file.definitions
        .filter((definition) => isConstructor(this.#code, { file, definition }))
        .map(({ parent }) => parent),
    );
    for (const type of file.definitions) {
      if (hasConstructor.has(type) || !type.bases?.some((base) => names.has(nameOf(base) ?? ''))) continue;
      names.add(type.name);
      this.#names.add(type.name);
    }
  }

  #publish(file: SourceFile, name: string): void {
    if (name === 'default') this.#defaults.add(file.path);
    else this.#names.add(name);
  }
}
