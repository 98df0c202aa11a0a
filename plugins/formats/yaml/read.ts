import { catalogFromTree, type Format, type Problem } from '#api';
import { expandAliases } from './aliases.js';
import { hideErb, revealErb } from './erb.js';
import type { YamlNode } from './node.js';
import { scan } from './scan.js';
import { sidecarScope, underScope } from './sidecar.js';

interface Parsed {
  documents: YamlNode[];
  problems: Problem[];
}

export const yaml: Format = {
  async read(file, context) {
    const text = file.text.includes('\r') ? file.text.replace(/\r(?!\n)/g, '\n') : file.text;
    const { documents, problems } = await parseAroundErb(text);
    const aliasProblems = text.includes('*') || text.includes('<<') ? expandAliases(documents) : [];
    const nodes = documents.flatMap(({ value }) => (typeof value === 'string' ? [] : value));
    const all = [...problems, ...aliasProblems, ...documents.flatMap(checkRoot)].sort((a, b) => a.offset - b.offset);
    // Only i18next has plural suffixes, and its files do not lie where those of Rails do.
    const pluralSuffixes = !/(?:^|\/)(?:config\/locales|translations)\//.test(file.path);
    const scope = sidecarScope(file.path, context.files);
    const place = scope ? { ...file, tentative: false } : file;
    const catalog = catalogFromTree({ nodes, problems: all, pluralSuffixes }, place, context);
    return catalog && scope ? underScope(catalog, scope) : catalog;
  },
};

async function parseAroundErb(text: string): Promise<Parsed> {
  const parsed = await parse(text);
  if (parsed.problems.length === 0 && !parsed.documents.some(isText)) return parsed;
  if (!text.includes('<%')) return parsed;
  const hidden = await parse(hideErb(text));
  hidden.documents.forEach(revealErb);
  return hidden;
}

async function parse(text: string): Promise<Parsed> {
  const { documents, gaps, problems } = scan(text);
  if (gaps.length === 0) return { documents, problems };
  const { fillGaps } = await import('./library.js');
  return { documents, problems: [...problems, ...fillGaps(text, gaps)] };
}

function checkRoot(root: YamlNode): Problem[] {
  return isText(root) ? [{ message: 'Expected keys, but found only text', offset: root.start }] : [];
}

function isText({ value }: YamlNode): boolean {
  return typeof value === 'string' && value !== '';
}
