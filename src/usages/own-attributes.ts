import type { SourceFile } from '#api';
import { escapeRegex } from '../files/ripgrep.js';
import { remembered } from '../util/collections.js';
import type { BareKey } from './bare-keys.js';
import { isConsistent, type KeySurvey, sampled } from './key-survey.js';
import type { FoundLookup } from './lookups.js';

const LEAST_EVIDENCE = 3;
/** An `id` or a `name` often equals a key without being translated, so the attribute must say what it is for. */
const TELLING_NAME = /translate|translation-?(?:key|id)|i18n|l10n|locali[sz]e|^data-(?:t|trans|msg)$/i;
/** In `[name]="…"` and `:name="…"`, the quotes hold code, and only a string inside them is a text. */
const ATTRIBUTE_BEFORE = /\s(?:([\w-]+)=\{?|[[:]([\w-]+)\]?=")$/;

/** Recognises the attributes through which a project's own directive translates: `<h1 appTranslate="home.title">`. */
export class OwnAttributes {
  readonly #survey: KeySurvey;
  readonly #reasons = new Map<string, Promise<string | undefined>>();

  constructor(survey: KeySurvey) {
    this.#survey = survey;
  }

  /** The lookup of a bare key that is the value of such an attribute. */
  async lookupOf(file: SourceFile, bare: BareKey): Promise<FoundLookup | undefined> {
    const [, plain, bound] = ATTRIBUTE_BEFORE.exec(file.text.slice(Math.max(0, bare.start - 60), bare.start)) ?? [];
    const name = plain ?? bound;
    if (name === undefined || !TELLING_NAME.test(name)) return undefined;
    const pattern = String.raw`${escapeRegex(name)}\]?=`;
    const uses = new RegExp(String.raw`\s${name}=\{?["']([^"'{}<$\n]+)["']|[[:]${pattern}"'([^"'\n]+)'"`, 'g');
    if (!this.#survey.isPromising(uses, file)) return undefined;
    const reason = await remembered(this.#reasons, name, async () => {
      const tally = this.#survey.tally(uses, await this.#survey.filesWith([pattern]));
      return isConsistent(tally, LEAST_EVIDENCE) ? `the attribute ${name} takes ${sampled(tally)}` : undefined;
    });
    return reason === undefined ? undefined : { ...bare, keys: [{ key: bare.key }], reason };
  }
}
