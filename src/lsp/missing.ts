import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { KeyReference } from '#api';
import { ignoredIn, keyMatcher } from '../check/ignore.js';
import { missingIn } from '../check/missing.js';
import { isTestPath } from '../files/paths.js';
import { messagesFitting } from '../live/keys.js';
import type { Project } from '../project/project.js';
import { Names } from '../usages/names.js';
import type { View } from './view.js';

/** Of the keys under a parent, a few are enough to show that it has any. */
const SAMPLE = 20;

/** The `missing` findings of `cs check`, for one file. */
export async function missingKeys(view: View, path: string): Promise<Diagnostic[]> {
  const { live, project } = view;
  const isJudged = (project.settings.check.rules?.includes('missing') ?? true) && !isTestPath(path);
  const file = isJudged && (await live.finder.codeFiles()).includes(path) ? await live.finder.parsed(path) : undefined;
  if (!file) return [];
  const references = (await live.finder.lookups.in(file)).flatMap(({ keys }) => keys).flatMap(withFirstSegment);
  const messages = new Set(references.flatMap((reference) => messagesFitting(live, reference, SAMPLE)));
  const faults = await missingIn(live.index, live.finder.lookups, new Names([...messages]), file);
  const isIgnored = keyMatcher(faults.length > 0 ? await ignoredKeys(project) : []);
  const positionOf = (offset: number) => {
    const { line, column } = project.files.lines(path).position(offset);
    return { line: line - 1, character: column - 1 };
  };
  return faults
    .filter((fault) => !isIgnored(fault))
    .map(({ rule, message, start, end }) => ({
      range: { start: positionOf(start), end: positionOf(end) },
      severity: DiagnosticSeverity.Warning,
      source: 'cs',
      code: rule,
      message,
    }));
}

/** The rule also asks whether the catalogs know how a key starts. */
function withFirstSegment(reference: KeyReference): KeyReference[] {
  const [first] = typeof reference.key === 'string' && reference.key.includes('.') ? reference.key.split('.') : [];
  return first ? [reference, { key: first }] : [reference];
}

async function ignoredKeys({ files, codeEndings, settings }: Project): Promise<string[]> {
  const paths = await files.matching({ patterns: ['cs-ignore'], extensions: codeEndings });
  const inComments = paths.flatMap((path) => ignoredIn(files.read(path) ?? '', files.lines(path)).globs);
  return [...settings.check.ignore, ...inComments];
}
