import type { SourceFile } from '#api';
import { escapeRegex } from '../files/ripgrep.js';
import { remembered } from '../util/collections.js';
import type { BareKey } from './bare-keys.js';
import { type Form, isConsistent, type KeySurvey, sampled } from './key-survey.js';
import type { FoundLookup } from './lookups.js';
import type { Names } from './names.js';

const LEAST_EVIDENCE = 3;
// An `id` or a `name` often equals a key without being translated, so the attribute or its tag must say what it is for.
const TELLING_ATTRIBUTE = /translate|translation-?(?:key|id)|i18n|l10n|locali[sz]e|^data-(?:t|trans|msg)$/i;
const TELLING_TAG = /:(?:text|label)$|(?:^|[:-])(?:t|trans|translate|translation|i18n|l10n|message|msg)$/i;
const KEY_ATTRIBUTE = /^(?:name|id|code|value|path|\w*key)$/i;
/** In `[name]="…"` and `:name="…"`, the quotes hold code, and only a string inside them is a text. */
const ATTRIBUTE_BEFORE = /\s(?:([\w-]+)=\{?|[[:]([\w-]+)\]?=")$/;
const TAG_BEFORE = /<([\w:-]+)\s[^<>]*$/;
const IN_TAG = String.raw`(?:"[^"]{0,400}"|[^<>"]){0,400}`;
const SECTION =
  /\{\{# ?(__?|t|trans|translate|i18n|l10n|locali[sz]e) ?\}\}\s*([^{\s](?:[^{]{0,1000}[^{\s])?)\s*(?=\{\{\/)/g;
const MARK = /(?:translate|i18n|locali[sz]e)(?=[\s>])/;
const MARKED_TEXT = markedTextForm(String.raw`(?:[a-z]{1,9}-)?${MARK.source}`).uses;

/** Recognises the directives and tags through which a project translates in its templates. */
export class OwnMarkup {
  readonly #survey: KeySurvey;

  constructor(survey: KeySurvey) {
    this.#survey = survey;
  }

  /** The lookup of a bare key that is an attribute's value: `<h1 appTranslate="key">`, `<s:text name="key">`. */
  async lookupOf(file: SourceFile, bare: BareKey): Promise<FoundLookup | undefined> {
    const form = attributeFormAfter(file.text.slice(Math.max(0, bare.start - 200), bare.start));
    const reason = form && (await this.#reasonFor(form, file));
    return reason === undefined ? undefined : { ...bare, keys: [{ key: bare.key }], reason };
  }

  /** The keys that are the text of a marked element: `<h1 translate>Key</h1>`. */
  async textsIn(file: SourceFile, names: Names, isExplained: (offset: number) => boolean): Promise<FoundLookup[]> {
    const lookups = sectionsIn(file, names, isExplained);
    if (!MARK.test(file.text)) return lookups;
    const reasons = new Map<string, Promise<string | undefined>>();
    for (const { 0: whole, 1: key = '', index } of file.text.matchAll(MARKED_TEXT)) {
      const start = index + whole.lastIndexOf(key);
      if (!names.has(key) || isExplained(start)) continue;
      const mark = /^[\w-]+/.exec(whole)?.[0] ?? '';
      const reason = await remembered(reasons, mark, () => this.#reasonFor(markedTextForm(mark), file));
      const keys: FoundLookup['keys'] = [reason ? { key } : { key, confidence: 'possible' }];
      lookups.push({ start, end: start + key.length, keys, reason: reason ?? `text of an element marked ${mark}` });
    }
    return lookups;
  }

  async #reasonFor(form: Form, file: SourceFile): Promise<string | undefined> {
    if (!this.#survey.isPromising(form.uses, file)) return undefined;
    const tally = await this.#survey.tallyOf(form);
    return isConsistent(tally, LEAST_EVIDENCE) ? `${form.label} takes ${sampled(tally)}` : undefined;
  }
}

/** Mustache has no calls, so a helper is a section around its argument. */
function sectionsIn({ text }: SourceFile, names: Names, isExplained: (offset: number) => boolean): FoundLookup[] {
  return [...text.matchAll(SECTION)].flatMap(({ 0: whole, 1: name, 2: key = '', index }) => {
    const start = index + whole.lastIndexOf(key);
    if (!names.has(key) || isExplained(start)) return [];
    return { start, end: start + key.length, keys: [{ key }], reason: `{{#${name}}} section` };
  });
}

function attributeFormAfter(before: string): Form | undefined {
  const [, plain, bound] = ATTRIBUTE_BEFORE.exec(before) ?? [];
  const name = plain ?? bound;
  if (name === undefined) return undefined;
  const values = String.raw`\s(?:${name}=\{?["']([^"'{}<$\n]+)["']|[[:]${name}\]?="'([^"'\n]+)'")`;
  if (TELLING_ATTRIBUTE.test(name))
    return { label: `the attribute ${name}`, uses: new RegExp(values, 'g'), pattern: String.raw`${name}\]?=` };
  const tag = TAG_BEFORE.exec(before)?.[1];
  if (tag === undefined || !TELLING_TAG.test(tag) || !KEY_ATTRIBUTE.test(name)) return undefined;
  const uses = new RegExp(String.raw`<${tag}(?=\s)[^<>]{0,200}?${values}`, 'g');
  return { label: `<${tag} ${name}>`, uses, pattern: escapeRegex(`<${tag}`) };
}

function markedTextForm(mark: string): Form {
  const uses = String.raw`(?<=\s)${mark}(?=[\s>])(?<=<\w[^<]{0,400})${IN_TAG}>\s*([^<\s](?:[^<]{0,1000}[^<\s])?)\s*</`;
  return { label: `an element marked ${mark}`, uses: new RegExp(uses, 'g'), pattern: mark };
}
