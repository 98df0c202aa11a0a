import { codeOf } from '../project/errors.js';
import type { ProgressListener } from '../project/progress.js';
import type { Warning } from '../project/warnings.js';
import { jsonPieces } from './json.js';
import { sanitize } from './sanitize.js';
import { type ColorChoice, createTheme } from './theme.js';
import { counted } from './tree.js';

const QUIET_MS = 700;
const MOST_WARNINGS = 8;
const LINES_AT_ONCE = 1000;

export function printLines(lines: readonly string[]): void {
  write(process.stdout, lines);
}

export function printJson(value: unknown): void {
  writeAll(process.stdout, jsonPieces(value));
}

/** For all that is not a result. */
export function printNotes(lines: readonly string[]): void {
  if (lines.length > 0) write(process.stderr, lines);
}

export function printWarnings(
  warnings: readonly Warning[],
  { verbose = false, color = 'auto' }: { verbose?: boolean; color?: ColorChoice } = {},
): void {
  if (warnings.length === 0) return;
  const theme = createTheme(color, {}, process.stderr);
  // Those about the whole run say what to do, so they are never cut.
  const aboutFiles = warnings.filter(({ file }) => file !== undefined);
  const hidden = new Set(verbose ? [] : aboutFiles.slice(MOST_WARNINGS));
  const lines = warnings.flatMap((warning) => {
    if (hidden.has(warning)) return [];
    const { file, line, message, detail } = warning;
    const details = verbose && detail ? detail.split(/\r?\n/).map((each) => `    ${sanitize(each)}`) : [];
    return [
      `${theme.warning('warning:')} ${file === undefined ? '' : `${theme.place(file, line)}: `}${sanitize(message)}`,
      ...details,
    ];
  });
  printNotes(hidden.size > 0 ? [...lines, `${counted(hidden.size, 'more warning')}; --verbose shows them`] : lines);
}

/** Shows one line on a terminal, once a run has taken long enough to wonder about. */
export const showProgress: ProgressListener = (task, done, total) => {
  if (!mayShowProgress()) return;
  process.stderr.write(`\r${task}: ${done} of ${total}\x1b[K`);
};

function mayShowProgress(): boolean {
  return process.uptime() * 1000 >= QUIET_MS && process.stderr.isTTY;
}

function write(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  writeAll(stream, inBatches(lines));
}

function* inBatches(lines: readonly string[]): Generator<string> {
  for (let at = 0; at < lines.length; at += LINES_AT_ONCE)
    yield (at > 0 ? '\n' : '') + lines.slice(at, at + LINES_AT_ONCE).join('\n');
}

/** Ends the last piece with a line break. */
function writeAll(stream: NodeJS.WriteStream, pieces: Iterable<string>): void {
  if (mayShowProgress()) process.stderr.write('\r\x1b[K');
  if (!stream.listeners('error').includes(onWriteError)) stream.on('error', onWriteError);
  let last: string | undefined;
  for (const piece of pieces) {
    if (last !== undefined) stream.write(last);
    last = piece;
  }
  if (last !== undefined) stream.write(`${last}\n`);
}

/** A reader that has seen enough, such as `head`, is no fault. */
function onWriteError(error: Error): void {
  if (codeOf(error) === 'EPIPE') return;
  process.exitCode = 2;
  if (process.stderr.writable) process.stderr.write(`cs: cannot write the output: ${error.message}\n`);
}
