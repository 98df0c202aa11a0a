import type { ProjectIndex } from '../catalog/project-index.js';
import { escapeRegex } from '../files/ripgrep.js';

/** Where a key is written about and not used, or where no key is looked for. */
const NOT_DATA =
  /\.(?:md|rst|adoc|lock|log|map|svg|png|jpe?g|gif|webp|ico|pdf|zip|gz|woff2?|ttf|mo|pot?)$|-lock\.|(?:^|\/)(?:CHANGELOG|LICENSE)[^/]*$/i;
const MOST_PLACES = 3;

/** The files that are neither code nor catalogs, yet may use a key: a menu, a seed, a template of an unknown kind. */
export async function dataFiles({ project, listing, catalogs }: ProjectIndex): Promise<string[]> {
  const code = await project.files.withEndings(project.codeEndings);
  const known = new Set([...code, ...catalogs.files.map(({ path }) => path)]);
  return listing.paths.filter((path) => !known.has(path) && !NOT_DATA.test(path));
}

/** For each key, its first place in a few of the data files in scope. */
export async function placesInData(
  index: ProjectIndex,
  keys: readonly string[],
): Promise<Map<string, { file: string; line: number }[]>> {
  const { files, inScope } = index.project;
  // A plain word, or a sentence, is in some data file by chance.
  const telling = keys.filter((key) => /^[\w./:-]+$/.test(key) && /\w[._]\w|[a-z][A-Z]/.test(key));
  if (telling.length === 0) return new Map();
  const searched = new Set((await dataFiles(index)).filter(inScope));
  const paths = await files.matching({ patterns: telling.map(escapeRegex), where: (path) => searched.has(path) });
  const placesOf = (key: string) => {
    const whole = new RegExp(String.raw`(?<![\w.-])${escapeRegex(key)}(?![\w-]|\.\w)`);
    return paths.flatMap((file) => {
      const at = files.read(file)?.search(whole) ?? -1;
      return at < 0 ? [] : { file, line: files.lines(file).lineAt(at) };
    });
  };
  return new Map(telling.map((key) => [key, placesOf(key).slice(0, MOST_PLACES)]));
}
