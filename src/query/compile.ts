import type { Grammar, LanguagePlugin } from '#api';
import { suggestion } from '../config/nearest.js';
import { Lines } from '../files/lines.js';
import { UserError } from '../project/errors.js';
import type { Registry } from '../registry/registry.js';
import { QueryError } from '../syntax/tree-sitter/query.js';
import { Runtime } from '../syntax/tree-sitter/runtime.js';

/** How much of a faulty line is shown. */
const EXCERPT = { length: 100, beforeFault: 60 };

/** The language that an id or an ending means, with its grammar. */
export async function grammarOf(registry: Registry, name: string): Promise<[LanguagePlugin, Grammar]> {
  const wanted = name.toLowerCase();
  const plugin =
    registry.language(wanted) ??
    registry.languages.find(({ title }) => title.toLowerCase() === wanted) ??
    registry.languageOf(`file.${wanted}`);
  const grammar = plugin && (await registry.load(plugin))?.grammar;
  if (plugin && grammar) return [plugin, grammar];
  const known = await languagesWithGrammars(registry);
  const fault = plugin
    ? `The language "${plugin.id}" has no tree-sitter grammar.`
    : `Unknown language "${name}"${suggestion(wanted, known) || '.'}`;
  throw new UserError(`${fault} Queries run on: ${known.join(', ')}.`);
}

export async function languagesWithGrammars(registry: Registry): Promise<string[]> {
  const loaded = await Promise.all(registry.languages.map((plugin) => registry.load(plugin)));
  return registry.languages.flatMap(({ id }, index) => (loaded[index]?.grammar ? id : [])).sort();
}

/**
 * Gives the grammar with the user's query in place of its own. A match is known only by its captures, so a
 * pattern that has none is captured as `@match`. `label` names the query in errors.
 */
export function withQuery(grammar: Grammar, source: string, label: string): Grammar {
  try {
    const query = Runtime.get().query({ ...grammar, query: source });
    if (query.patterns.length === 0) throw new UserError(`The ${label} is empty.`);
    const patterns = query.patternTexts();
    if (patterns.every(hasCapture)) return { ...grammar, query: source };
    return {
      ...grammar,
      query: patterns
        .map((text) =>
          hasCapture(text)
            ? text
            : `${text}
@match
`,
        )
        .join(''),
    };
  } catch (error) {
    throw error instanceof QueryError ? new UserError(describeFault(error, source, label)) : error;
  }
}

function hasCapture(pattern: string): boolean {
  return pattern.replace(/"(?:[^"\\]|\\.)*"|;.*/g, '').includes('@');
}

function describeFault({ message, offset }: QueryError, source: string, label: string): string {
  const lines = new Lines(source);
  const { line, column } = lines.position(offset);
  const first = Math.max(0, column - EXCERPT.beforeFault);
  const shown = lines.textOf(line).slice(first, first + EXCERPT.length);
  return `Bad ${label} at line ${line}, column ${column}: ${message}.\n  ${shown}\n  ${' '.repeat(column - 1 - first)}^`;
}
