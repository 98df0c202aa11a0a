import { lookupsAt, originOf, type I18nPattern, type Lookup, type SourceFile } from '#api';

export const pattern: I18nPattern = {
  lookups: (file) => [...calls(file), ...placeholders(file)],
  clues: ({ key }) => [{ texts: [`__MSG_${key}__`] }],
};

function calls(file: SourceFile): Lookup[] {
  if (!file.text.includes('getMessage')) return [];
  return file.calls.flatMap(({ callee, args }) => {
    const { root, path } = originOf(file, callee);
    const [owner, method] = [root.kind === 'name' ? root.name : '', ...path].slice(-2);
    return owner === 'i18n' && method === 'getMessage' ? lookupsAt(file, args[0], { reason: 'i18n.getMessage' }) : [];
  });
}

function placeholders(file: SourceFile): Lookup[] {
  return [...file.text.matchAll(/__MSG_(\w{1,200}?)__/g)]
    .filter(({ index }) => !file.comments.some(({ start, end }) => start <= index && index < end))
    .map(({ 0: written, 1: key = '', index }) => ({
      start: index,
      end: index + written.length,
      keys: [{ key }],
      reason: '__MSG_ placeholder',
    }));
}
