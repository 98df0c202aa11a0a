import type { Message } from '../catalog/messages.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import { dataFiles } from '../usages/data-files.js';
import { sentenceTrail } from '../usages/trails/sentence.js';
import { CodeFile } from '../usages/trails/trail.js';

const LARGEST_DATA_FILE = 2_000_000;

/**
 * The messages that may be used where no plugin looks: a key in a data file, such as a menu or a
 * seed, or a key or sentence in a template whose tags no plugin reads.
 */
export async function mentionedElsewhere(
  index: ProjectIndex,
  codeFiles: readonly string[],
  messages: readonly Message[],
): Promise<Set<Message>> {
  const { project, sources } = index;
  const mentioned = new Set<Message>();
  if (messages.length === 0) return mentioned;
  const words = new Set<string>();
  for (const path of await dataFiles(index)) {
    const text = project.files.readOnce(path);
    if (text === undefined || text.length > LARGEST_DATA_FILE) continue;
    for (const [word] of text.matchAll(/\w[\w.-]*\w|(?<=["'])[^"'\n]{2,200}(?=["'])/g)) words.add(word);
  }

  const sentences = messages
    .filter(({ key }) => /\S\s+\S+\s+\S/.test(key))
    .map((message) => ({ message, trail: sentenceTrail(message.key) }));
  const isLoose = (path: string) => /\.(?:txt|xml)$/i.test(path) || !project.registry.languageOf(path);
  for (const path of codeFiles.filter((each) => isLoose(each) || (sentences.length > 0 && /\.html?$/i.test(each)))) {
    const file = await sources.get(path);
    const code = new CodeFile(path, file ? withoutSpans(file.text, file.comments) : '');
    for (const { message, trail } of sentences) if (!mentioned.has(message) && trail.fits(code)) mentioned.add(message);
    for (const [word] of isLoose(path) ? code.text.matchAll(/(?<![\w-])[\w-]+(?:\.[\w-]+)+/g) : []) words.add(word);
  }
  // A plain word is in some data file by chance.
  for (const message of messages)
    if (/[._ -]|[a-z][A-Z]/.test(message.key) && words.has(message.key)) mentioned.add(message);
  return mentioned;
}

function withoutSpans(text: string, spans: readonly { start: number; end: number }[]): string {
  return [
    ...spans.map(({ start }, index) => text.slice(spans[index - 1]?.end, start)),
    text.slice(spans.at(-1)?.end),
  ].join('\n');
}
