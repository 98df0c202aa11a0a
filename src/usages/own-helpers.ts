import { type Definition, type Expression, importedName, nameOf, type SourceFile } from '#api';
import type { ProjectIndex } from '../catalog/project-index.js';
import { escapeRegex } from '../files/ripgrep.js';
import type { BareKey } from './bare-keys.js';
import { isConsistent, type KeySurvey, OTHER_PURPOSE, sampled } from './key-survey.js';
import type { FoundLookup, Lookups } from './lookups.js';
import { resolveImport } from './plugin-view.js';
import { asWrapper, isFunction, lookupsThrough, type Wrapper } from './wrappers.js';

const LEAST_EVIDENCE = 3;
const MOST_DEFINING_FILES = 3;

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
  readonly #survey: KeySurvey;
  readonly #verdicts = new Map<string, Promise<Verdict>>();
  readonly #wrappers = new Map<Definition, Promise<Wrapper | undefined>>();

  constructor(index: ProjectIndex, lookups: Lookups, survey: KeySurvey) {
    this.#survey = survey;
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
    const isKey = (argument?: Expression): boolean =>
      argument?.kind === 'choice' ? argument.options.some(isKey) : argument?.start === bare.start;
    const call = file.calls.findLast(({ args, form }) => form !== 'element' && args.some(isKey));
    const name = call ? nameOf(call.callee) : nameBeside(file, bare);
    if (name === undefined || !/^[\w$]+$/.test(name)) return undefined;
    const isFirst = !call || isKey(call.args[0]);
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
    if (!this.#survey.isPromising(callsOf(name), file)) return {};
    let verdict = this.#verdicts.get(name);
    if (!verdict) this.#verdicts.set(name, (verdict = this.#judge(name)));
    return verdict;
  }

  async #judge(name: string): Promise<Verdict> {
    const { files } = this.#index.project;
    const word = escapeRegex(name);
    const defines = String.raw`\b(?:def|function|func|fun|fn|const|let|static|public|protected|private)\b[^\n(=]{0,60}[ .]${word}\s*[(=<:]`;
    const patterns = [`${word}[ (]+["':]`, `\\| *${word}`, `[ .]${word} *[(=<:]`];
    const paths = await this.#survey.filesWith(patterns);
    const isDefinition = new RegExp(defines);
    const defining = paths.filter((path) => isDefinition.test(files.read(path) ?? ''));
    const wrapper = defining.length <= MOST_DEFINING_FILES ? await this.#wrapperIn(defining, name) : undefined;
    const tally = this.#survey.tally(callsOf(name), paths);
    const takesKeys = isConsistent(tally, LEAST_EVIDENCE) && !OTHER_PURPOSE.test(name);
    return { wrapper, reason: takesKeys ? `${name}() takes ${sampled(tally)}` : undefined };
  }
}

/** Finds the literals that a function or filter is given. */
function callsOf(name: string): RegExp {
  const word = escapeRegex(name);
  const literal = String.raw`"([^"\\\n#$]+)"|'([^'\\\n]+)'`;
  return new RegExp(
    String.raw`(?<![\w$])${word}[\s(]+(?:${literal}|:(\w+))(?!\s*[+.~]\s)|(?:${literal})\s*\|\s*${word}\b`,
    'g',
  );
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
