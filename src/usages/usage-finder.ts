import type { Clue, Confidence, SourceFile } from '#api';
import type { Message } from '../catalog/messages.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import { excerpt } from '../files/excerpt.js';
import { comparePlaces, isTestPath } from '../files/paths.js';
import { escapeRegex } from '../files/ripgrep.js';
import { quotedKeysIn } from './bare-keys.js';
import { BorrowedScopes } from './borrowed-scopes.js';
import { placesPassedOn } from './constants.js';
import { clueTo, constantAt, type KeyConstant, usesOf } from './key-constants.js';
import { type FoundLookup, Lookups } from './lookups.js';
import { isMinified } from './minified.js';
import { Names } from './names.js';
import { BARE_REASON, OwnForms } from './own-forms.js';
import { type Resolution, resolveLookup } from './resolve.js';
import { trailsOf } from './trails/message.js';
import { quotedEndTrails } from './trails/quoted-end.js';
import { clueTrail, CodeFile, type Trail } from './trails/trail.js';
import { isFunction, lookupsThrough, type Wrapper } from './wrappers.js';

export interface Usage {
  file: string;
  /** Where the key is written. */
  line: number;
  column: number;
  /** The source line, trimmed. */
  text: string;
  confidence: Confidence;
  reason: string;
  /** The function that the usage lies in, and the line of its name. */
  function?: { name: string; line: number };
}

/** For more messages than this, looking for their trails costs more than reading all code. */
const MOST_TRAILED = 400;
/** Reading this many files is quicker than starting a process. */
const READ_WITHOUT_RIPGREP = 100;
const MINIFIED_REASON = `${BARE_REASON}, in minified code`;
const PASSED_ON = { confidence: 'possible', reason: 'given a variable that holds the key' } as const;

/** Finds the code that uses messages. */
export class UsageFinder {
  readonly lookups: Lookups;
  readonly #index: ProjectIndex;
  readonly #own: OwnForms;
  readonly #catalogsOnly: Set<string>;

  constructor(index: ProjectIndex) {
    this.#index = index;
    this.lookups = new Lookups(index);
    this.#own = new OwnForms(index, this.lookups);
    const translated = index.catalogs.files.filter(({ locale, inCode }) => locale !== undefined && !inCode);
    this.#catalogsOnly = new Set(translated.map(({ path }) => path));
  }

  /** The code files in scope. */
  async codeFiles(): Promise<string[]> {
    const { files, codeEndings } = this.#index.project;
    return (await files.withEndings(codeEndings)).filter((path) => this.#isSearched(path));
  }

  /** The usages of each message, certain ones first. `paths` are the files to read; by default those with a trail of a key. */
  async find(messages: readonly Message[], paths?: readonly string[]): Promise<Map<Message, Usage[]>> {
    const names = new Names(messages);
    const usages = new Map(messages.map((message) => [message, new Map<string, Usage>()]));
    const record = (path: string, start: number, { message, ...verdict }: Resolution, file?: SourceFile) => {
      const usage = this.#usageAt(path, start, verdict, file);
      const known = usages.get(message);
      const place = `${path}\0${start}`;
      const isNews =
        known?.get(place)?.confidence !== 'certain' && (verdict.confidence === 'certain' || !known?.has(place));
      if (isNews && !(verdict.reason.startsWith(BARE_REASON) && isInEntry(message, usage))) known?.set(place, usage);
    };
    const recordAll = (file: SourceFile, lookups: FoundLookup[]) => {
      for (const lookup of lookups) {
        for (const resolution of resolveLookup(this.#index, names, lookup, file.path))
          record(file.path, lookup.start, resolution, file);
      }
    };

    const { likely, others } = paths ? { likely: paths, others: [] } : await this.#filesFor(messages);
    const wrappers = new Set<Wrapper>();
    const clues: Clue[] = [];
    const constants: KeyConstant[] = [];
    const scopes = new BorrowedScopes(this.#index, others.length > 0 ? messages : []);
    const borrowers: string[] = [];
    const read = async (path: string) => {
      const file = await this.parsed(path);
      if (file && others.length > 0) borrowers.push(...(await scopes.borrowersOf(file, others)));
      let passedOn: Map<number, number[]> | undefined;
      for (const lookup of file ? await this.lookupsIn(file, names) : this.#quotedIn(path, names)) {
        const resolutions = resolveLookup(this.#index, names, lookup, path);
        for (const resolution of resolutions) record(path, lookup.start, resolution, file);
        if (resolutions.length === 0 || !file) continue;
        const constant = paths || lookup.reason !== BARE_REASON ? undefined : constantAt(file, lookup);
        if (constant) constants.push(constant);
        if (!lookup.plugin) continue;
        clues.push(...(lookup.clues ?? []));
        for (const start of (passedOn ??= placesPassedOn(file)).get(lookup.start) ?? []) {
          for (const { message } of resolutions) record(path, start, { message, ...PASSED_ON }, file);
        }
        const isOpen = lookup.keys.some(({ key }) => typeof key !== 'string');
        const wrapper = isOpen ? await this.#own.helpers.wrapperAround(file, lookup.start) : undefined;
        if (wrapper) wrappers.add(wrapper);
      }
    };
    for (const [done, path] of likely.entries()) {
      await this.#index.project.progress('reading code', done, likely.length);
      await read(path);
    }
    const further = paths || clues.length === 0 ? [] : (await this.#filesOn(clues.map(clueTrail))).likely;
    for (const path of new Set([...further, ...borrowers])) if (!likely.includes(path)) await read(path);
    for (const path of constants.length > 0 ? (await this.#filesOn(constants.map(clueTo).map(clueTrail))).likely : []) {
      const file = await this.parsed(path);
      if (file)
        recordAll(
          file,
          constants.flatMap((constant) => usesOf(constant, file)),
        );
    }
    // A wrapper that adds a prefix is called with the key's end alone, in files that have no other trail.
    for (const wrapper of wrappers) {
      const call = new RegExp(`(?<![\\w$])${escapeRegex(wrapper.name)}(?: as |[ (][^()]{0,80}["'\`:])`);
      for (const path of [...likely, ...others]) {
        const file = call.test(this.#index.project.files.read(path) ?? '') ? await this.parsed(path) : undefined;
        if (file) recordAll(file, await lookupsThrough(this.#index, wrapper, file));
      }
    }
    return new Map(Array.from(usages, ([message, known]) => [message, [...known.values()].sort(compareUsages)]));
  }

  /** What the plugins find in a file, and then the other strings and names that are keys among `names`. */
  async lookupsIn(file: SourceFile, names: Names): Promise<FoundLookup[]> {
    const claimed = await this.lookups.in(file);
    return [...claimed, ...(await this.#own.in(file, names, claimed))];
  }

  #isSearched(path: string): boolean {
    return !this.#catalogsOnly.has(path) && this.#index.project.inScope(path);
  }

  async #filesFor(messages: readonly Message[]): Promise<{ likely: string[]; others: string[] }> {
    if (messages.length > MOST_TRAILED) return { likely: await this.codeFiles(), others: [] };
    const trails = messages.flatMap(trailsOf);
    const { registry } = this.#index.project;
    if (!this.lookups.frameworks.every((plugin) => registry.isBuiltIn(plugin)))
      trails.push(...messages.flatMap(({ key }) => quotedEndTrails(key)));
    for (const message of messages) trails.push(...(await this.lookups.cluesFor(message)).map(clueTrail));
    return this.#filesOn(trails);
  }

  async #filesOn(trails: Trail[]): Promise<{ likely: string[]; others: string[] }> {
    const { files, codeEndings } = this.#index.project;
    const patterns = [...new Set(trails.map(({ pattern }) => pattern))];
    const [likely, others]: [string[], string[]] = [[], []];
    const all = await this.codeFiles();
    const searched = new Set(all);
    const query = { patterns, extensions: codeEndings, where: (path: string) => searched.has(path) };
    for (const path of all.length <= READ_WITHOUT_RIPGREP ? all : await files.matching(query)) {
      const file = new CodeFile(path, files.read(path) ?? '');
      (trails.some((trail) => trail.fits(file)) ? likely : others).push(path);
    }
    return { likely, others };
  }

  /** Undefined for minified code. */
  async parsed(path: string): Promise<SourceFile | undefined> {
    const { project, sources } = this.#index;
    return isMinified(project.files, path) ? undefined : sources.get(path);
  }

  #quotedIn(path: string, names: Names): FoundLookup[] {
    const quoted = quotedKeysIn(this.#index.project.files.read(path) ?? '', names);
    return quoted.map((bare) => ({
      ...bare,
      keys: [{ key: bare.key, confidence: 'possible' }],
      reason: MINIFIED_REASON,
    }));
  }

  #usageAt(path: string, offset: number, verdict: Omit<Resolution, 'message'>, file?: SourceFile): Usage {
    const lines = this.#index.project.files.lines(path);
    const { line, column } = lines.position(offset);
    const around = file?.enclosing(offset).find(isFunction);
    const usage = { file: path, line, column, text: excerpt(lines.textOf(line), column), ...verdict };
    return around ? { ...usage, function: { name: around.name, line: lines.lineAt(around.at) } } : usage;
  }
}

export function compareUsages(a: Usage, b: Usage): number {
  const standing = ({ confidence, file, reason }: Usage) =>
    (confidence === 'certain' ? 0 : reason === MINIFIED_REASON ? 4 : 2) + Number(isTestPath(file));
  return standing(a) - standing(b) || comparePlaces(a, b);
}

/** A key in the catalog that defines it is no usage. */
function isInEntry({ entries }: Message, { file, line }: Usage): boolean {
  return entries.some((entry) => entry.catalog.path === file && entry.line - 1 <= line && line <= entry.endLine);
}
