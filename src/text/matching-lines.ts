import { isUtf8 } from 'node:buffer';
import { Lines } from '../files/lines.js';
import { reaching, type RipgrepRun } from '../files/ripgrep.js';
import type { Project } from '../project/project.js';

export interface MatchingLine {
  file: string;
  line: number;
  column: number;
  /** The whole line. */
  content: string;
}

export interface LineQuery extends Pick<RipgrepRun, 'options' | 'patterns'> {
  /** The only files that matter. Absent: all in scope. */
  among?: readonly string[];
  /** The same search in JavaScript, for the files that ripgrep cannot split or decode: where a line matches, or -1. */
  locate(content: string): number;
}

/** ripgrep leaves out longer lines, which are then read here. */
const LONGEST_LINE = 4000;
const OUTPUT = [
  '--line-number',
  '--column',
  '--with-filename',
  '--no-heading',
  '--crlf',
  `--max-columns=${LONGEST_LINE}`,
];
/** What ripgrep prints, with no NUL after the path, on finding that a file is binary. */
const BINARY_NOTICE = /(.*?): (?:WARNING: stopped searching binary file|binary file matches)[^\n]*\n/gs;

/** The lines in scope that match. */
export async function matchingLines(
  project: Project,
  { options, patterns, among, locate }: LineQuery,
): Promise<MatchingLine[]> {
  const { targets, files } = project;
  if (among?.length === 0) return [];
  const reach = among
    ? reaching(among, targets, [...OUTPUT, ...options])
    : { options: [...OUTPUT, ...options], paths: targets };
  const output = await files.ripgrep({ patterns, ...reach, sparesCore: true });
  const { byFile, unclear } = parseOutput(output);
  for (const file of [...unclear, ...files.overlays.keys()]) {
    byFile.set(file, project.inScope(file) ? linesByReading(file, files.read(file) ?? '', locate) : []);
  }
  return [...byFile].flatMap(([file, lines]) => (project.inScope(file) ? lines : []));
}

function parseOutput(output: Buffer): { byFile: Map<string, MatchingLine[]>; unclear: Set<string> } {
  const byFile = new Map<string, MatchingLine[]>();
  const unclear = new Set<string>();
  const isClean = isUtf8(output);
  const text = output.toString();
  const withoutNotices = (part: string) =>
    part.replace(BINARY_NOTICE, (_, path: string) => (unclear.add(path.slice(2)), ''));
  let at = 0;
  for (let pathEnd = text.indexOf('\0'); pathEnd >= 0; pathEnd = text.indexOf('\0', at)) {
    const path = text.slice(at, pathEnd);
    const file = (path.includes('\n') ? withoutNotices(path) : path).slice(2);
    const lineEnd = text.indexOf(':', pathEnd);
    const columnEnd = text.indexOf(':', lineEnd + 1);
    at = text.indexOf('\n', columnEnd) + 1 || text.length;
    const content = text.slice(columnEnd + 1, text[at - 2] === '\r' ? at - 2 : at - 1);
    if (
      content.startsWith('[Omitted long ') ||
      content.includes('\r') ||
      (!isClean && content.includes('\ufffd')) ||
      file.includes('\ufffd')
    )
      unclear.add(file);
    const line = Number(text.slice(pathEnd + 1, lineEnd));
    const lines = byFile.get(file) ?? [];
    // Paths that overlap give a file twice.
    if (line > (lines.at(-1)?.line ?? 0))
      lines.push({ file, line, column: toColumn(content, Number(text.slice(lineEnd + 1, columnEnd))), content });
    byFile.set(file, lines);
  }
  withoutNotices(text.slice(at));
  return { byFile, unclear };
}

function toColumn(content: string, byteColumn: number): number {
  return /[^\0-\x7f]/.test(content) ? Buffer.from(content).toString('utf8', 0, byteColumn - 1).length + 1 : byteColumn;
}

function linesByReading(file: string, text: string, locate: LineQuery['locate']): MatchingLine[] {
  const lines = new Lines(text);
  const found: MatchingLine[] = [];
  for (let line = 1; line <= lines.count; line++) {
    const content = lines.textOf(line);
    const offset = locate(content);
    if (offset >= 0) found.push({ file, line, column: offset + 1, content });
  }
  return found;
}
