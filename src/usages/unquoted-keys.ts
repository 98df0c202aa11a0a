import type { SourceFile, Span } from '#api';
import { lastEnding } from '../files/paths.js';
import { escapeRegex } from '../files/ripgrep.js';
import { remembered } from '../util/collections.js';
import { type Form, isConsistent, isPlainWord, type KeySurvey, OTHER_PURPOSE, sampled } from './key-survey.js';
import { coverage, type FoundLookup } from './lookups.js';
import type { Names } from './names.js';

/** A way to write keys with no quotes. */
interface UnquotedForm extends Form {
  /** A hole is a form of one type of file; an object, of all files of a language. */
  isHole: boolean;
  /** Its name says that it is for texts. */
  isTelling: boolean;
}

interface Candidate extends Span {
  key: string;
  form: UnquotedForm;
}

const LEAST_EVIDENCE = { telling: 2, other: 12 };
const TELLING_NAME =
  /^\$?(?:t|ts|m|L|LL|msgs?|dict)$|strings$|texts$|labels$|messages$|translations?$|dictionary$|i18n|l10n|(?:^\$?|[a-z_])(?:lang|locale)$/i;
const LINK = String.raw`(?:\(\))?(?:\??\.|->|::)`;
const CHAIN = new RegExp(String.raw`(?<![\w$/-])[\w$]+(?:${LINK}\w+){1,12}`, 'g');
const HOLE = /(\$\{|#\{|\{\{|\[\[)\s*([A-Za-z_][\w.:-]*)\s*(?=\}|\]\])/g;

/** Finds keys that are written as members, `strings.saveDraft`, or alone in a template's hole, `${SaveDraft}`. */
export class UnquotedKeys {
  readonly #survey: KeySurvey;

  constructor(survey: KeySurvey) {
    this.#survey = survey;
  }

  /** They are certain where the project writes next to nothing but keys in that form. */
  async in(file: SourceFile, names: Names, isExplained: (offset: number) => boolean): Promise<FoundLookup[]> {
    if (!names.mayBeIn(file.text)) return [];
    const lookups: FoundLookup[] = [];
    const promises = new Map<string, boolean>();
    for (const { form, key, start, end } of [...memberKeys(file, names), ...holeKeys(file, names)]) {
      if (isExplained(start) || isExplained(end - 1) || (isPlainWord(key) && !form.isTelling && !form.isHole)) continue;
      const isPromising = remembered(promises, form.label, () => this.#survey.isPromising(form.uses, file));
      const reason = isPromising ? await this.#reasonFor(form, file) : undefined;
      if (reason) lookups.push({ start, end, keys: [{ key }], reason });
      else if (form.isTelling && !isPlainWord(key))
        lookups.push({ start, end, keys: [{ key, confidence: 'possible' }], reason: 'member named as the key' });
    }
    return lookups;
  }

  async #reasonFor(form: UnquotedForm, { path }: SourceFile): Promise<string | undefined> {
    const tally = await this.#survey.tallyOf(form, form.isHole ? [lastEnding(path)] : this.#survey.endingsOfKin(path));
    const least = form.isTelling ? LEAST_EVIDENCE.telling : LEAST_EVIDENCE.other;
    return isConsistent(tally, least) ? `${form.label} holds ${sampled(tally)}` : undefined;
  }
}

/** It reads the text, since the facts of a template leave out the expressions that call nothing. */
function* memberKeys({ text, strings }: SourceFile, names: Names): Generator<Candidate> {
  let isInString: ((offset: number) => boolean) | undefined;
  for (const { 0: chain, index } of text.matchAll(CHAIN)) {
    const links = chain.split(/[^\w$]+/);
    // The longest key wins: `texts.cart.title` is not `title` in `cart`.
    const [from, to] = spansOf(links.length).find((span) => names.has(links.slice(...span).join('.'))) ?? [];
    const holder = links[(from ?? 0) - 1];
    if (holder === undefined || holder === 'this' || OTHER_PURPOSE.test(holder)) continue;
    const isInHole = /\{[\s{]*$/.test(text.slice(Math.max(0, index - 4), index));
    if (!isInHole && (isInString ??= coverage(strings.filter(({ kind }) => kind === 'text')))(index)) continue;
    const start = index + ([...chain.matchAll(/[\w$]+/g)][from ?? 0]?.index ?? 0);
    yield { key: links.slice(from, to).join('.'), start, end: index + chain.length, form: memberForm(holder) };
  }
}

/** Where a key may stand among the links of a chain: after its holder, and before at most one method. */
function spansOf(count: number): [from: number, to: number][] {
  const ends = [count, count - 1];
  return ends.flatMap((to) => Array.from({ length: to - 1 }, (_, at): [number, number] => [at + 1, to]));
}

function memberForm(holder: string): UnquotedForm {
  const lead = escapeRegex(holder) + LINK;
  return {
    label: holder,
    uses: new RegExp(String.raw`(?<![\w$/'\x60-])${lead}(\w+(?:\.\w+\b(?!\())*)`, 'g'),
    pattern: lead,
    isHole: false,
    isTelling: TELLING_NAME.test(holder),
  };
}

function* holeKeys({ text, strings }: SourceFile, names: Names): Generator<Candidate> {
  let isInString: ((offset: number) => boolean) | undefined;
  for (const { 0: whole, 1: opener = '', 2: key = '', index } of text.matchAll(HOLE)) {
    // A hole in a string of code holds a variable. An attribute of a template is a string with none.
    if (!names.has(key) || (isInString ??= coverage(strings.filter(({ kind }) => kind === 'template')))(index))
      continue;
    const start = index + whole.indexOf(key);
    yield { key, start, end: start + key.length, form: holeForm(opener) };
  }
}

function holeForm(opener: string): UnquotedForm {
  const closer = opener === '[[' ? ']]' : opener === '{{' ? '}}' : '}';
  const pattern = escapeRegex(opener);
  return {
    label: `${opener}…${closer}`,
    uses: new RegExp(String.raw`${pattern}\s*([^{}[\]\n]+?)\s*${escapeRegex(closer)}`, 'g'),
    pattern,
    isHole: true,
    isTelling: false,
  };
}
