import { type Catalog, type Entry, placeFromPath, type Plugin, type Problem } from 'cs-code-search/api';

/** An example to replace: each line is `key => text`, a comment after `#`, or blank. */
function read(text: string): Catalog {
  const entries: Entry[] = [];
  const problems: Problem[] = [];
  for (const { 0: line, index: start } of text.matchAll(/^[^#\s].*/gm)) {
    const arrow = line.indexOf('=>');
    const [key, value] = [line.slice(0, arrow).trim(), line.slice(arrow + 2).trim()];
    if (arrow > 0) entries.push({ key, value, start, end: start + line.length });
    else problems.push({ message: 'expected "key => text"', offset: start });
  }
  return { entries, problems };
}

export default {
  name: '__NAME__',
  apiVersion: 1,
  formats: [
    {
      id: '__ID__',
      title: '__ID__',
      extensions: ['phrases'],
      locate: (path) => placeFromPath(path),
      load: () => ({ read: (file) => read(file.text) }),
    },
  ],
} satisfies Plugin;
