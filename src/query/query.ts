import type { Grammar, LanguagePlugin } from '#api';
import { excerpt } from '../files/excerpt.js';
import { Lines } from '../files/lines.js';
import { shownPath, shownWarnings, type Project } from '../project/project.js';
import { bySpan } from '../syntax/facts.js';
import { checkLength, LimitError } from '../syntax/limits.js';
import { Runtime } from '../syntax/tree-sitter/runtime.js';
import type { Capture, Tree } from '../syntax/tree-sitter/tree.js';
import { grammarOf, withQuery } from './compile.js';
import type { QueryCapture, QueryMatch, QueryOptions, QueryResult } from './types.js';

/** Runs tree-sitter queries on the files of one language. A bad query or language throws a `UserError`. */
export async function queryProjects(
  projects: readonly Project[],
  queries: readonly string[],
  { language, maxCount = Infinity }: QueryOptions,
): Promise<QueryResult> {
  const found: QueryMatch[][] = [];
  let [id, count] = [language, 0];
  for (const project of projects) {
    const [plugin, grammar] = await grammarOf(project.registry, language);
    const labelOf = (index: number) => (queries.length > 1 ? `query ${index + 1}` : 'query');
    const grammars = queries.map((source, index) => withQuery(grammar, source, labelOf(index)));
    const paths = await filesOf(project, plugin);
    id = plugin.id;
    // One match more than is wanted shows that some were left out.
    for (let index = 0; index < paths.length && count <= maxCount; index++) {
      await project.progress('Parsing', index, paths.length);
      const matches = matchesIn(project, paths[index]!, grammars);
      found.push(matches);
      count += matches.length;
    }
  }
  return {
    schema: 1,
    queries: [...queries],
    language: id,
    matches: found.flat().slice(0, maxCount),
    truncated: count > maxCount,
    filesSearched: found.length,
    warnings: projects.flatMap(shownWarnings),
  };
}

/** The language's own files, and those that the user named or added by their ending. */
async function filesOf(project: Project, plugin: LanguagePlugin): Promise<string[]> {
  const { registry, targets, codeEndings } = project;
  const named = new Set(targets);
  const added = codeEndings.slice(registry.endings().length);
  const isWanted = (path: string) =>
    registry.languageOf(path) === plugin ||
    added.some((ending) => path.toLowerCase().endsWith(`.${ending}`)) ||
    named.has(path);
  return (await project.files.list()).paths.filter((path) => isWanted(path) && project.inScope(path));
}

function matchesIn(project: Project, path: string, grammars: Grammar[]): QueryMatch[] {
  const text = project.files.readOnce(path);
  if (text === undefined || !grammars[0]) return [];
  try {
    checkLength(text);
    const runtime = Runtime.get();
    const queries = grammars.map((grammar) => runtime.query(grammar));
    const [file, lines] = [shownPath(project, path), new Lines(text)];
    const matches = runtime.withTree(grammars[0], text, (tree) =>
      queries.flatMap((query, index) =>
        tree.matches(query).flatMap(({ pattern, captures }): QueryMatch[] => {
          const describe = (capture: Capture) => captureOf(query.captureNames[capture.id]!, capture, tree, lines);
          const shown = withoutHelpers(captures.sort(bySpan).map(describe));
          if (!shown[0]) return [];
          const { line, column } = shown[0];
          return [
            { file, line, column, text: excerpt(lines.textOf(line), column), query: index, pattern, captures: shown },
          ];
        }),
      ),
    );
    return matches.sort((a, b) => a.line - b.line || a.column - b.column || a.query - b.query || a.pattern - b.pattern);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    project.warnings.add({ file: path, message: `not parsed: ${error.message}` });
    return [];
  }
}

function captureOf(name: string, node: Capture, tree: Tree, lines: Lines): QueryCapture {
  const { line: endLine, column: endColumn } = lines.position(node.end);
  return { name, type: tree.typeOf(node), ...lines.position(node.start), endLine, endColumn, text: tree.textOf(node) };
}

/** By custom, a name with a leading `_` only serves a predicate. */
function withoutHelpers(captures: QueryCapture[]): QueryCapture[] {
  const others = captures.filter(({ name }) => !name.startsWith('_'));
  return others.length > 0 ? others : captures;
}
