import type { KeyReference, Lookup, SourceFile } from '#api';
import type { Resources } from './resources.js';

const STATIC_MEMBER = /\bx:Static\s+(?:Member\s*=\s*["']?)?(?:\w+:)?([\w.]+)\.(\w+)/dg;
const UID = /\bx:Uid\s*=\s*["'](?:\/([\w.]+)\/)?([^"'/]+)/dg;
const NAME = /\b(x:Name|Name|x:Key|ElementName)\s*=\s*(["'][^"']+)/dg;
/** The markup extensions that projects write for themselves or take from a toolkit. */
const EXTENSION = /\{\w+:(Translate|Locali[sz]e|Loc|ResourceString)(?:Extension)?\s+(?:\w+\s*=\s*)?'?([\w.]+)/dg;

export function xamlLookups({ path, text, comments }: SourceFile, resources: Resources): Lookup[] {
  if (!/\.a?xaml$/i.test(path)) return [];
  const find = (pattern: RegExp, reason: string, keysOf: (owner: string | undefined, name: string) => KeyReference[]) =>
    [...text.matchAll(pattern)].flatMap(({ 1: owner, 2: name = '', indices }): Lookup[] => {
      const [start, end] = indices![2]!;
      const isComment = comments.some((comment) => comment.start <= start && start < comment.end);
      return isComment ? [] : [{ start, end, keys: keysOf(owner, name), reason, optional: pattern === UID }];
    });
  return [
    ...find(STATIC_MEMBER, 'XAML x:Static', (type = '', name) => resources.property(type, name)),
    ...find(UID, 'XAML x:Uid', (resource = 'Resources', name) => resources.control(name, [resource])),
    ...find(EXTENSION, 'XAML markup extension', (_, name) => resources.references(name, undefined)),
    ...find(NAME, 'name of a control', () => []),
  ];
}
