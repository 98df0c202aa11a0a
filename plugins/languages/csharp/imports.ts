import { posix } from 'node:path';
import type { ProjectFiles } from '#api';

/** Where projects keep their `global using` directives and `<Using>` items. */
const LIKELY_HOME = /(?:(?:usings?|globals?|imports|program)\.(?:cs|razor|cshtml)|\.csproj|\.props)$/i;
const DIRECTIVE =
  /^\W{0,3}(?:global[ \t]+|@)using[ \t]+(?:static[ \t]+)?(?:global::)?([\w.]+)[ \t\r]*(?:;|$)|<Using[ \t]+Include="([\w.]+)"/gm;

const known = new WeakMap<ProjectFiles, { folder: string; namespaces: string[] }[]>();

/** The namespaces that the file's project opens for all its files. */
export function implicitImports(from: string, project: ProjectFiles): string[] {
  const opened = known.get(project) ?? readDirectives(project);
  known.set(project, opened);
  return opened.filter(({ folder }) => from.startsWith(folder)).flatMap(({ namespaces }) => namespaces);
}

function readDirectives(project: ProjectFiles) {
  const folderOf = (path: string) => path.slice(0, -posix.basename(path).length);
  const homes = project.paths.filter((path) => LIKELY_HOME.test(path));
  const projects = homes.filter((path) => path.endsWith('.csproj')).map(folderOf);
  const innermostFirst = projects.sort((a, b) => b.length - a.length);
  return homes.map((path) => ({
    folder: innermostFirst.find((folder) => path.startsWith(folder)) ?? folderOf(path),
    namespaces: [...(project.read(path) ?? '').matchAll(DIRECTIVE)].map(
      ([, written, listed]) => written ?? listed ?? '',
    ),
  }));
}
