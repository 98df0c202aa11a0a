import type { Grammar } from '#api';
import { extractFacts } from './captures/extract.js';
import { FactQuery } from './captures/marks.js';
import type { Facts } from './facts.js';
import { Matcher } from './tree-sitter/matches.js';
import { Runtime } from './tree-sitter/runtime.js';

const queries = new WeakMap<Grammar, FactQuery>();

/** Reads a language that has a tree-sitter grammar. */
export async function readWithGrammar(text: string, grammar: Grammar): Promise<Facts> {
  const runtime = await Runtime.start();
  const language = runtime.language(grammar.wasm);
  const query = queries.get(grammar) ?? new FactQuery(runtime.query(grammar));
  queries.set(grammar, query);
  const prepared = grammar.prepare?.(text) ?? text;
  if (prepared.length !== text.length) throw new Error('prepare changed the length of the text');
  const marks = runtime.withTree(language, prepared, (tree) => query.marksOf(new Matcher(runtime.wasm, tree, text)));
  // The table of entities is large, and few files need it.
  const needsEntities = /&#?\w+;/.test(text);
  const decodeEntities = needsEntities ? (await import('entities/decode')).decodeHTMLStrict : (plain: string) => plain;
  return extractFacts(text, marks, { implicitThis: grammar.implicitThis ?? false, decodeEntities });
}
