import { crc32 } from 'node:zlib';
import type { Observations } from '../files/observations.js';
import { ripgrep, type RipgrepRun } from '../files/ripgrep.js';
import { stampAt, UNSURE } from '../files/stamp.js';
import { type Project, shownWarnings } from '../project/project.js';
import type { Warning } from '../project/warnings.js';
import { checksum } from './checksum.js';

/** Answers share this many records, so that the cache does not grow with the questions asked. */
const RECORDS = 64;
/** With more output from ripgrep than this, keeping an answer costs more than it is likely to save. */
const MOST_OUTPUT_BYTES = 4 * 1024 * 1024;

/** An answer, with what it was made from. */
interface Kept<T> {
  answer: T;
  stamps: [path: string, stamp: string][];
  passes: [run: string, digest: string][];
}

/**
 * The answer that an earlier run gave to a question, if the files that it read are untouched and ripgrep still finds
 * the same. `answer` must reach the project only through its `files`.
 */
export async function reused<T extends { warnings: Warning[] }>(
  project: Project,
  question: unknown,
  answer: () => Promise<T>,
): Promise<T> {
  const { cache, files, warnings, setUp } = project;
  const { observations } = files;
  if (!cache.folder || !observations) return answer();
  const input = JSON.stringify([question, setUp]);
  const name = `answer:${crc32(JSON.stringify(question)) % RECORDS}`;
  const record = cache.read(name, input);
  const kept = record && (JSON.parse(record.toString()) as Kept<T>);
  if (kept && (await stillHolds(kept, project, observations)))
    return { ...kept.answer, warnings: shownWarnings(project) };

  const warningsBefore = warnings.list().length;
  const fresh = await answer();
  // A warning is given again only if the work is done again.
  const grounds = warnings.list().length === warningsBefore && (await groundsIn(observations));
  if (grounds) cache.write(name, input, JSON.stringify({ answer: fresh, ...grounds } satisfies Kept<T>));
  return fresh;
}

async function stillHolds({ stamps, passes }: Kept<unknown>, { root, warnings }: Project, now: Observations) {
  if (stamps.some(([path, stamp]) => stampAt(`${root}/${path}`) !== stamp)) return false;
  const repeated = passes.map(async ([run, digest]) => {
    const output = await (now.passes.get(run) ?? ripgrep(JSON.parse(run) as RipgrepRun, warnings));
    return digestOf(output) === digest;
  });
  return (await Promise.all(repeated)).every(Boolean);
}

async function groundsIn({ stamps, passes }: Observations): Promise<Omit<Kept<unknown>, 'answer'> | undefined> {
  if ([...stamps.values()].includes(UNSURE)) return undefined;
  const digests: Kept<unknown>['passes'] = [];
  for (const [run, pass] of passes) {
    const output = await pass.catch(() => undefined);
    if (!output || output.length > MOST_OUTPUT_BYTES) return undefined;
    digests.push([run, digestOf(output)]);
  }
  return { stamps: [...stamps], passes: digests };
}

/** ripgrep's threads finish in any order. */
function digestOf(output: Buffer): string {
  const ending = output.at(-1) === 0 ? '\0' : '\n';
  return checksum(output.toString('latin1').split(ending).sort().join(ending));
}
