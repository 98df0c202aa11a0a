import type { Grammar } from '#api';
import { extractFacts } from './captures/extract.js';
import { FactQuery } from './captures/fact-query.js';
import type { Facts } from './facts.js';
import type { Query } from './tree-sitter/query.js';
import { Runtime } from './tree-sitter/runtime.js';

const factQueries = new WeakMap<Query, FactQuery>();

/** Reads a language that has a tree-sitter grammar. */
export async function readWithGrammar(text: string, grammar: Grammar): Promise<Facts> {
  const runtime = Runtime.get();
  const query = runtime.query(grammar);
  const factQuery = factQueries.get(query) ?? new FactQuery(query);
  factQueries.set(query, factQuery);
  const marks = runtime.withTree(grammar, text, (tree) => factQuery.marksOf(tree));
  // The table of entities is large, and few files need it.
  const needsEntities = factQuery.readsMarkup && /&#?\w+;/.test(text);
  const decodeEntities = needsEntities ? (await import('entities/decode')).decodeHTMLStrict : (plain: string) => plain;
  return extractFacts(text, marks, { implicitThis: grammar.implicitThis ?? false, decodeEntities });
}
