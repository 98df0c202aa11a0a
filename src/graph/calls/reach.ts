import { folderOf } from '../../files/paths.js';
import type { Codebase } from '../code/codebase.js';
import { type Defined, functionAround, holderName } from '../code/outline.js';
import { mentions, stemOf, wordOf } from '../code/words.js';
import { isPrivate } from '../resolve/namespaces.js';
import { isConstructor } from '../resolve/overloads.js';
import type { Routine } from './sites.js';

/** The files that may use a definition, chosen by their text alone. */
export interface Reach {
  paths: string[];
  /** How many more were too unlikely to be worth parsing. */
  unread: number;
}

const CALLED = /(?:\.|->|::)\s*NAME\s*(?:[?!]\.?)?(?:[(<`]|::<|\.(?:call|apply|bind)\b)|<[\w.]+\.NAME/;
const ON_OWN_OBJECT = /\b(?:this|self|super|parent|static)(?:\(\))?(?:\.|->|::)NAME/;

/** Where a definition may be used under a name, its own or another. `mostUnrelated` bounds the search for a method. */
export async function reachOf(code: Codebase, target: Defined, name: string, mostUnrelated: number): Promise<Reach> {
  const { file, definition } = target;
  const isOwnName = name === definition.name;
  // Constructors have one name in all classes, and are called through that of their class.
  if (isOwnName && isConstructor(code, target) && name !== holderName(definition)) return { paths: [], unread: 0 };
  const paths = await code.pathsMentioning(name, file);
  if (isOwnName && definition.kind === 'method') return reachOfMethod(code, target, paths, mostUnrelated);
  // What is not offered to other files gets out only with what holds it.
  const holder =
    functionAround(definition)?.name ?? (isOwnName && isHidden(code, target) ? stemOf(file.path) : undefined);
  return { paths: paths.filter((path) => holder === undefined || mentions(code.text(path), holder)), unread: 0 };
}

function isHidden(code: Codebase, target: Defined): boolean {
  const { file, definition } = target;
  const isUnlisted =
    file.exports.length > 0 && !file.exports.some(({ name }) => name === definition.name || name === 'default');
  return !definition.parent && (isUnlisted || isPrivate(code, target));
}

/** Any file may call a method on an object that it was given, but most that do name its class in some way. */
function reachOfMethod(code: Codebase, { file, definition }: Defined, paths: string[], mostUnrelated: number): Reach {
  const { implicitThis, reach } = code.rulesOf(file);
  const word = wordOf(definition.name);
  const holder = holderName(definition) ?? functionAround(definition)?.name ?? stemOf(file.path);
  const spellings = [holder, holder.charAt(0).toLowerCase() + holder.slice(1)];
  const related = new Set(paths.filter((path) => spellings.some((spelling) => code.text(path).includes(spelling))));
  const others = paths.filter((path) => !related.has(path) && code.project.inScope(path));
  const mayInherit = others.filter((path) => mentions(code.text(path), word, ON_OWN_OBJECT));
  const mayCall = others.filter(
    (path) => implicitThis || reach === undefined || mentions(code.text(path), word, CALLED),
  );
  const unrelated = [...new Set([...mayInherit, ...mayCall])];
  return {
    paths: [...related, ...unrelated.slice(0, mostUnrelated)],
    unread: Math.max(0, unrelated.length - mostUnrelated),
  };
}

/** The files that may import a file, which they name by its stem or its folder. */
export async function importersOf(code: Codebase, path: string, { file }: Routine): Promise<string[]> {
  const words = [stemOf(path), stemOf(folderOf(path))].filter(Boolean);
  const found = words.map((word) => code.pathsMentioning(word, file, IMPORTED));
  return (await Promise.all(found)).flat();
}

const IMPORTED = /\/NAME(?:\.\w+|\/)?["']/;
