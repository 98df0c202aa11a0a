import { crc32 } from 'node:zlib';
import { checksum } from '../cache/checksum.js';
import { stampOf } from '../catalog/freshness.js';
import type { Project } from '../project/project.js';

/** Answers share this many records, so that the cache does not grow with the questions asked. */
const RECORDS = 64;

/**
 * The answer that an earlier run gave to a question, if no file of the project has changed since. It is only for
 * a project that was just opened: one that is kept open may hold older texts than those on disk.
 */
export async function reused<T>(project: Project, question: unknown, answer: () => Promise<T>): Promise<T> {
  const { cache, files, registry, warnings, inScope, cwd } = project;
  if (!cache.folder) return answer();
  const { paths } = await files.list();
  const stamps = paths.map((path) => stampOf(files, path));
  if (stamps.includes('')) return answer();
  const asked = JSON.stringify([question, cwd]);
  const state = paths.map((path, index) => `${path}\0${stamps[index]}\0${inScope(path)}`).join('\n');
  const name = `answer:${crc32(asked) % RECORDS}`;
  const input = `${asked}${registry.fingerprint}${checksum(state)}`;
  const known = cache.read(name, input);
  if (known) return JSON.parse(known.toString()) as T;
  const before = warnings.list().length;
  const fresh = await answer();
  // A warning is given again only if the work is done again.
  if (warnings.list().length === before) cache.write(name, input, JSON.stringify(fresh));
  return fresh;
}
