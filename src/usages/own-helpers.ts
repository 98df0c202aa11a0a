import { type Definition, importedName, nameOf, type SourceFile } from '#api';
import type { ProjectIndex } from '../catalog/project-index.js';
import { isTestPath } from '../files/paths.js';
import { escapeRegex } from '../files/ripgrep.js';
import type { BareKey } from './bare-keys.js';
import type { FoundLookup, Lookups } from './lookups.js';
import { resolveImport } from './plugin-view.js';
import { asWrapper, isFunction, lookupsThrough, type Wrapper } from './wrappers.js';

/** The share of a function's literal arguments that must be keys. Some keys in code are always missing. */
const LEAST_SHARE = 0.85;
/** Plain words are keys by chance far more often than `orders.title` is, so they count for less. */
const LEAST_EVIDENCE = 3;
const PLAIN_WORD = 0.3;
const MOST_SAMPLES = 120;
const MOST_DEFINING_FILES = 3;
/** Below this share in the file in hand, the rest of the project is not asked. */
const LEAST_LOCAL_SHARE = 0.4;

/** Settings, permissions and the like are often named as their labels are. */
const OTHER_PURPOSE =
  /setting|config|pref|option|param|permission|role|route|feature|flag|event|track|emit|^(?:can|has|is|log)$/i;

const CALLEE_BEFORE = /(?:([A-Za-z_$][\w$]*)\s*\(\s*|\{[{%][-~]?\s*(?:[\w$.]+\.)?([A-Za-z_$][\w$]*)\s+)$/;
/** The text of an element, with no sign that opens code. */
const IN_PROSE = /<\w[^<>]*>[\w\s.,:]*\($/;
const FILTER_AFTER = /^\s*\|\s*([A-Za-z_]\w*)/;

interface Verdict {
  wrapper?: Wrapper;
  /** Why the function counts as a translation call though its code is not understood. */
  reason?: string;
}

/** Recognises the functions through which a project translates, with no configuration. */
export class OwnHelpers {
  readonly #index: ProjectIndex;
  readonly #lookups: Lookups;
  readonly #verdicts = new Map<string, Promise<Verdict>>();
  readonly #wrappers = new Map<Definition, Promise<Wrapper | undefined>>();

  constructor(index: ProjectIndex, lookups: Lookups) {
    this.#index = index;
    this.#lookups = lookups;
  }

  /** The wrapper that a place lies in. */
  async wrapperAround(file: SourceFile, offset: number): Promise<Wrapper | undefined> {
    const definition = file.enclosing(offset).find(isFunction);
    return definition && this.#asWrapper(file, definition);
  }

  /** The lookup of a bare key that is the argument of a helper. */
  async lookupOf(file: SourceFile, bare: BareKey): Promise<FoundLookup | undefined> {
    const call = file.calls.findLast(
      ({ args, form }) => form !== 'element' && args.some(({ start }) => start === bare.start),
    );
    const name = call ? nameOf(call.callee) : nameBeside(file, bare);
    if (name === undefined || !/^[\w$]+$/.test(name)) return undefined;
    const isFirst = !call || call.args[0]?.start === bare.start;
    const source = call && file.importOf(call.callee)?.source;
    const paths = [file.path, source && (await resolveImport(this.#index, file, source))];
    const nearby = await this.#wrapperIn(paths, (call && importedName(file, call.callee)) ?? name);
    const { wrapper, reason } = nearby
      ? { wrapper: nearby, reason: undefined }
      : isFirst
        ? await this.#verdictOn(name, file)
        : {};
    const wrapped =
      wrapper && (await lookupsThrough(this.#index, wrapper, file)).find(({ start }) => start === bare.start);
    return wrapped ?? (reason === undefined ? undefined : { ...bare, keys: [{ key: bare.key }], reason });
  }

  #asWrapper(file: SourceFile, definition: Definition): Promise<Wrapper | undefined> {
    let wrapper = this.#wrappers.get(definition);
    if (!wrapper) this.#wrappers.set(definition, (wrapper = asWrapper(this.#lookups, file, definition)));
    return wrapper;
  }

  async #wrapperIn(paths: (string | undefined)[], name: string): Promise<Wrapper | undefined> {
    for (const path of paths) {
      const file = path ? await this.#index.sources.get(path) : undefined;
      const definition = file?.definitions.find((each) => each.name === name && isFunction(each));
      const wrapper = file && definition && (await this.#asWrapper(file, definition));
      if (wrapper) return wrapper;
    }
    return undefined;
  }

  async #verdictOn(name: string, file: SourceFile): Promise<Verdict> {
    if (this.#tally(name, [file.text]).share < LEAST_LOCAL_SHARE || isTestPath(file.path)) return {};
    let verdict = this.#verdicts.get(name);
    if (!verdict) this.#verdicts.set(name, (verdict = this.#survey(name)));
    return verdict;
  }

  async #survey(name: string): Promise<Verdict> {
    const { files, codeEndings } = this.#index.project;
    const word = escapeRegex(name);
    const defines = String.raw`\b(?:def|function|func|fun|fn|const|let|static|public|protected|private)\b[^\n(=]{0,60}[ .]${word}\s*[(=<:]`;
    const patterns = [`${word}[ (]+["':]`, `\\| *${word}`, `[ .]${word} *[(=<:]`];
    const paths = await files.matching({ patterns, extensions: codeEndings, where: (path) => !isTestPath(path) });
    const isDefinition = new RegExp(defines);
    const defining = paths.filter((path) => isDefinition.test(files.read(path) ?? ''));
    const wrapper = defining.length <= MOST_DEFINING_FILES ? await this.#wrapperIn(defining, name) : undefined;
    const { share, evidence, count } = this.#tally(
      name,
      paths.map((path) => files.read(path) ?? ''),
    );
    const isConsistent = share >= LEAST_SHARE && evidence >= LEAST_EVIDENCE && !OTHER_PURPOSE.test(name);
    return {
      wrapper,
      reason: isConsistent
        ? `${name}() takes catalog keys: ${Math.round(share * count)} of ${count} sampled`
        : undefined,
    };
  }

  /** How many of the distinct literals that a function is given are keys. */
  #tally(name: string, texts: string[]): { share: number; evidence: number; count: number } {
    const word = escapeRegex(name);
    const literal = String.raw`"([^"\\\n#$]+)"|'([^'\\\n]+)'`;
    const use = new RegExp(
      String.raw`(?<![\w$])${word}[\s(]+(?:${literal}|:(\w+))(?!\s*[+.~]\s)|(?:${literal})\s*\|\s*${word}\b`,
      'g',
    );
    const samples = new Set<string>();
    for (const text of texts) {
      for (const groups of text.matchAll(use))
        if (samples.size < MOST_SAMPLES) samples.add(groups.slice(1).find(Boolean) ?? '');
    }
    const keys = [...samples].filter((sample) => this.#isKey(sample));
    const evidence = keys.reduce((sum, key) => sum + (/^[A-Za-z][a-z]*$/.test(key) ? PLAIN_WORD : 1), 0);
    return { share: samples.size > 0 ? keys.length / samples.size : 1, evidence, count: samples.size };
  }

  #isKey(text: string): boolean {
    const { catalogs } = this.#index;
    return [text, ...catalogs.splitNamespace(text).map(({ key }) => key)].some(
      (key) => !catalogs.named(key).next().done,
    );
  }
}

/** The helper that a string is handed to in a template whose calls no plugin reads. */
function nameBeside({ text, calls, strings }: SourceFile, { start, end }: BareKey): string | undefined {
  const lead = text.slice(Math.max(0, start - 80), start);
  const before = CALLEE_BEFORE.exec(lead);
  const name = before?.[1] ?? before?.[2] ?? FILTER_AFTER.exec(text.slice(end, end + 60))?.[1];
  // Where such calls are read, one that was not is only text: in a string, in prose, or escaped.
  const isText =
    IN_PROSE.test(lead) ||
    calls.some(({ callee }) => nameOf(callee) === name) ||
    strings.some((string) => string.start < start && end < string.end);
  return isText ? undefined : name;
}
