import type { SourceFile } from '#api';
import type { ProjectIndex } from '../catalog/project-index.js';
import { type BareKey, bareKeysIn } from './bare-keys.js';
import { belowBareParents } from './bare-parents.js';
import { belowCutRoots } from './cut-roots.js';
import { KeySurvey } from './key-survey.js';
import { coverage, type FoundLookup, type Lookups } from './lookups.js';
import { misreadAmong } from './misread.js';
import type { Names } from './names.js';
import { OwnHelpers } from './own-helpers.js';
import { OwnMarkup } from './own-markup.js';
import { UnquotedKeys } from './unquoted-keys.js';

export const BARE_REASON = 'string equal to the key';

/** Finds the keys that a project writes in ways of its own, which no plugin knows. */
export class OwnForms {
  readonly helpers: OwnHelpers;
  readonly #index: ProjectIndex;
  readonly #markup: OwnMarkup;
  readonly #unquoted: UnquotedKeys;

  constructor(index: ProjectIndex, lookups: Lookups) {
    const survey = new KeySurvey(index);
    this.#index = index;
    this.helpers = new OwnHelpers(index, lookups, survey);
    this.#markup = new OwnMarkup(survey);
    this.#unquoted = new UnquotedKeys(survey);
  }

  /** The strings and names of a file that are keys among `names`, besides those that plugins have `claimed`. */
  async in(file: SourceFile, names: Names, claimed: readonly FoundLookup[]): Promise<FoundLookup[]> {
    const misread = misreadAmong(this.#index, claimed);
    const isExplained = coverage([...claimed.filter((lookup) => !misread.has(lookup)), ...file.comments]);
    const quoted: FoundLookup[] = [];
    for (const bare of bareKeysIn(file, names))
      if (!isExplained(bare.start)) quoted.push(await this.#lookupOf(file, bare));
    const unquoted = await this.#unquoted.in(file, names, isExplained);
    const marked = await this.#markup.textsIn(file, names, isExplained);
    return [
      ...quoted,
      ...unquoted,
      ...marked,
      ...belowBareParents(file, names, isExplained),
      ...belowCutRoots(this.#index.catalogs, file, names, claimed),
    ];
  }

  async #lookupOf(file: SourceFile, bare: BareKey): Promise<FoundLookup> {
    const alone = (reason: string): FoundLookup => ({
      ...bare,
      keys: [{ key: bare.key, confidence: 'possible' }],
      reason,
    });
    if (typeof bare.key !== 'string')
      return alone(`string that ${bare.key[0] === null ? 'ends' : 'starts'} like the key`);
    return (await this.#markup.lookupOf(file, bare)) ?? (await this.helpers.lookupOf(file, bare)) ?? alone(BARE_REASON);
  }
}
