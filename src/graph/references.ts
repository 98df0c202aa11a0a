import type { Confidence, Expression, SourceFile, Span } from '#api';
import { comparePlaces } from '../files/paths.js';
import { type Project, shownWarnings } from '../project/project.js';
import { Nesting } from '../syntax/nesting.js';
import { Sources } from '../syntax/sources.js';
import { rateSite } from './calls/callers.js';
import { routineAt, toSite } from './calls/sites.js';
import { spellingsOf } from './calls/spellings.js';
import { Codebase, remembered } from './code/codebase.js';
import { type Defined, isFunction, isMember, isType, perFile } from './code/outline.js';
import { occurrences, wordOf } from './code/words.js';
import { anyKind, definitionsMeant } from './definitions.js';
import { toCallSite } from './expand.js';
import { readName } from './lookup.js';
import { nearNames } from './near-names.js';
import type { Meaning } from './resolve/meaning.js';
import { importedValues } from './resolve/modules.js';
import { isSameType } from './resolve/namespaces.js';
import { Resolver } from './resolve/resolver.js';
import { qualifiedName, type Reference, type ReferencesResult, toItem } from './results.js';

/** A place where code spells a name. */
interface Mention {
  file: SourceFile;
  name: string;
  at: number;
}

type Rating = Pick<Reference, 'role' | 'confidence'>;

/**
 * The uses of a name in code, under its aliases too. When the project defines the name, what is known to mean
 * something else is left out; when it does not, as for a variable or a library's function, every use is listed.
 */
export async function findReferences(
  project: Project,
  query: string,
  sources = new Sources(project),
): Promise<ReferencesResult> {
  const code = new Codebase(project, sources);
  const targets = await definitionsMeant(code, query);
  const mentions = await mentionsOf(code, targets, readName(query));
  const rated = await Promise.all(
    mentions.map(async (mention): Promise<Reference[]> => {
      const rating = await rate(code, mention, targets);
      if (!rating) return [];
      const around = routineAt(mention.file, mention.at);
      const isInside = around.definition && around.definition.at !== mention.at;
      const enclosing = isInside && qualifiedName(toItem(code, around));
      return [{ ...toCallSite(code, mention.file.path, mention.at), ...rating, ...(enclosing && { enclosing }) }];
    }),
  );
  const rank = ({ role, confidence }: Reference) => (role === 'definition' ? 0 : confidence === 'certain' ? 1 : 2);
  const references = rated.flat().sort((a, b) => rank(a) - rank(b) || comparePlaces(a, b));
  const suggestions = references.length === 0 && (await nearNames(code, readName(query), anyKind));
  return { schema: 1, query, references, ...(suggestions && { suggestions }), warnings: shownWarnings(project) };
}

async function mentionsOf(code: Codebase, targets: Defined[], { name, qualifiers }: ReturnType<typeof readName>) {
  const namesByFile = new Map<SourceFile, Set<string>>();
  const add = (file: SourceFile, word: string) =>
    remembered(namesByFile, file, () => new Set<string>()).add(wordOf(word));
  for (const word of targets.length > 0 ? new Set(targets.map(({ definition }) => definition.name)) : [name]) {
    for (const file of await code.files((await code.pathsMentioning(word)).filter(code.project.inScope)))
      add(file, word);
  }
  for (const { byFile } of await Promise.all(targets.map((target) => spellingsOf(code, target, 'complete')))) {
    // Other variables that hold the value are things of their own, but an import is the same thing renamed.
    for (const [file, names] of byFile)
      for (const { local } of file.imports) if (local && names.has(local)) add(file, local);
  }
  const holder = targets.length === 0 ? qualifiers.at(-1) : undefined;
  const isQualified = (file: SourceFile, at: number) =>
    holder === undefined ||
    file.text
      .slice(Math.max(0, at - holder.length - 2), at)
      .replace(/(?:\??\.|::|->)$/, '')
      .endsWith(holder);
  return [...namesByFile]
    .filter(([file]) => code.project.inScope(file.path))
    .flatMap(([file, names]) => {
      const isCode = codeTest(code, file);
      return [...names].flatMap((word) =>
        [...occurrences(file.text, word)]
          .filter((at) => isCode(at) && isQualified(file, at))
          .map((at): Mention => ({ file, name: word, at })),
      );
    });
}

/** Tells code from comments, strings and the plain text of templates. The holes of a string are code. */
function codeTest(code: Codebase, file: SourceFile): (at: number) => boolean {
  const holes = file.strings.flatMap((string) =>
    string.kind === 'template' ? string.parts.filter((part) => typeof part !== 'string') : [],
  );
  const children = file.calls.flatMap(({ form, args }) =>
    form === 'element' ? args.filter(({ kind }) => kind === 'text') : [],
  );
  const strings = file.strings.filter((string) => string.kind !== 'text' || !string.symbol);
  const inert = new Set<Span>([...file.comments, ...strings, ...children]);
  const layers = new Nesting<Span>([...inert, ...holes]);
  const regions = code.dialectOf(file).template?.(file.text).regions;
  const inRegions = regions && new Nesting(regions);
  return (at) => {
    const layer = layers.innermost(at);
    if (layer && inert.has(layer)) return false;
    return !inRegions || inRegions.innermost(at) !== undefined || callsByPlace(file).has(at);
  };
}

const callsByPlace = perFile((file) => new Map(file.calls.map((call) => [toSite(file, call.callee).at, call])));
const membersByPlace = perFile((file) => new Map(file.members.map((member) => [member.at, member])));
const definitionsByPlace = perFile(
  (file) => new Map(file.definitions.map((definition) => [definition.at, definition])),
);

async function rate(code: Codebase, mention: Mention, targets: Defined[]): Promise<Rating | undefined> {
  const { file, name, at } = mention;
  const definition = definitionsByPlace(file).get(at);
  if (definition)
    return targets.some((target) => target.definition === definition)
      ? { role: 'definition', confidence: 'certain' }
      : undefined;
  const call = callsByPlace(file).get(at);
  const isRenamedAt = (alias: number) =>
    alias > at && /^\s*(?:as|:)\s*$/.test(file.text.slice(at + name.length, Math.min(alias, at + name.length + 20)));
  const imported = file.imports.find((each) => each.at === at || (each.imported === name && isRenamedAt(each.at)));
  const role = imported ? 'import' : call && call.form !== 'index' ? 'call' : 'use';
  if (targets.length === 0) return { role, confidence: 'certain' };
  // `import a as b` is one reference, not two.
  if (imported?.at === at && imported.imported !== name && imported.imported !== 'default' && imported.imported !== '*')
    return undefined;
  if (call && role === 'call') {
    const ratings = await Promise.all(targets.map((target) => rateSite(code, toSite(file, call.callee, call), target)));
    const [confidence] = ratings.flatMap((rating) => rating?.confidence ?? []).sort();
    if (confidence) return { role, confidence };
    if (targets.every((target) => isFunction(target.definition))) return undefined;
  }
  const confidence = await confidenceOf(code, mention, targets, imported);
  return confidence && { role, confidence };
}

async function confidenceOf(
  code: Codebase,
  mention: Mention,
  targets: Defined[],
  imported?: SourceFile['imports'][number],
) {
  const { file, name, at } = mention;
  const member = membersByPlace(file).get(at);
  const expression: Expression = member ?? { kind: 'name', name, start: at, end: at + name.length };
  const resolver = new Resolver(code, new Set(targets.map(({ definition }) => definition)));
  const use = targets.every(({ definition }) => isType(definition)) ? 'type' : 'value';
  const meanings = await (imported
    ? importedValues(resolver, file, imported, use)
    : resolver.evaluate(file, expression, use));
  const isTarget = (meaning: Meaning) =>
    meaning.kind === 'definition' && targets.some((target) => isSameType(code, target, meaning));
  const isOpen = (meaning: Meaning) => meaning.kind === 'unknown' && meaning.guess?.name === name;
  const isSymbol = file.text[at - 1] === ':' && file.text[at - 2] !== ':';
  let confidence: Confidence | undefined;
  if (meanings.some(isTarget))
    confidence = meanings.every((each) => isTarget(each) && !each.doubtful) ? 'certain' : 'possible';
  else if (
    (isSymbol || meanings.some(isOpen)) &&
    targets.some(({ definition }) => definition.kind === 'method' || isMember(definition))
  )
    confidence = 'possible';
  return confidence;
}
