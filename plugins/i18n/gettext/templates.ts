import type { I18nProject, Lookup, SourceFile, Span } from '#api';
import { referencesTo, type Message } from './messages.js';
import { signatureOf } from './signatures.js';

interface Tag extends Span {
  /** Without its delimiters. */
  code: string;
  /** The first word of a statement; empty for `{{ ... }}`. */
  name: string;
}

const TAG = /\{#[^]*?(?:#\}|$)|\{%[^]*?(?:%\}|$)|\{\{[^]*?(?:\}\}|$)/g;
const STRING = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/g;
const CALL = new RegExp(`(?<!\\w)(\\w+)\\(\\s*((?:(?:${STRING.source})\\s*(?:,\\s*)?){1,3})`, 'g');
const UNRENDERED = /^(?:comment|raw|verbatim)$/;

/** What Jinja and Twig translate: `{% trans %}`, and calls in the tags of a file that is otherwise read as HTML. */
export function templateLookups(file: SourceFile, project: I18nProject): Lookup[] {
  const tags = tagsOf(file.text);
  return tags.flatMap((tag, index) => {
    const found = [
      ...(tag.name === 'trans' ? transMessages(file, tags, index) : []),
      ...(file.language === 'html' ? callMessages(file, tag) : []),
    ];
    return found.map(({ start, end, messages }) => ({
      start,
      end,
      keys: messages.flatMap((message) => referencesTo(project, message)),
      reason: tag.name === 'trans' ? 'trans tag' : 'gettext call',
    }));
  });
}

type Found = Span & { messages: Message[] };

function tagsOf(text: string): Tag[] {
  const tags: Tag[] = [];
  let awaited: string | undefined;
  for (const { 0: written, index: start } of text.matchAll(TAG)) {
    if (written.startsWith('{#')) continue;
    const code = written
      .slice(2, -2)
      .replace(/^[-+~]|[-+~]$/g, '')
      .trim();
    const name = written.startsWith('{%') ? (/^\w+/.exec(code)?.[0] ?? '') : '';
    if (awaited) awaited = name === awaited ? undefined : awaited;
    else if (UNRENDERED.test(name)) awaited = `end${name}`;
    else tags.push({ start, end: start + written.length, code, name });
  }
  return tags;
}

function callMessages({ text }: SourceFile, tag: Tag): Found[] {
  return [...text.slice(tag.start, tag.end).matchAll(CALL)].flatMap(({ 0: call, 1: name, 2: list = '', index }) => {
    const signature = signatureOf(name);
    const args = [...list.matchAll(STRING)];
    const id = signature && args[signature.id];
    if (!id) return [];
    const start = tag.start + index + call.length - list.length + id.index;
    const context = signature.context === undefined ? undefined : args[signature.context]?.[0];
    return [
      { start, end: start + id[0].length, messages: [{ id: unquote(id[0]), context: context && unquote(context) }] },
    ];
  });
}

function transMessages({ text, language }: SourceFile, tags: Tag[], index: number): Found[] {
  const { start, end, code } = tags[index]!;
  const quoted = new RegExp(`^trans\\s+(${STRING.source})`).exec(code)?.[1];
  let last = index + 1;
  while (tags[last]?.name === '') last++;
  const closing = tags[last];
  if (!closing || !/^(?:endtrans|plural|pluralize|notes|context)$/.test(closing.name)) {
    return quoted && language === 'twig' ? [{ start, end, messages: [{ id: unquote(quoted) }] }] : [];
  }

  const variables = tags.slice(index + 1, last);
  const bodyWith = (literal: (piece: string) => string, placeholder: (name: string) => string) =>
    [...variables, closing]
      .map(
        (tag, at) =>
          literal(text.slice(variables[at - 1]?.end ?? end, tag.start)) +
          (tag === closing ? '' : placeholder(tag.code)),
      )
      .join('')
      .replaceAll('\r\n', '\n');

  if (language === 'twig') {
    const bodyStart = end + Math.max(0, text.slice(end, closing.start).search(/\S/));
    const context = closing.name === 'context' ? text.slice(closing.end, tags[last + 1]?.start).trim() : undefined;
    return [
      {
        start: bodyStart,
        end: closing.end,
        messages: [{ id: bodyWith(String, (name) => `%${name}%`).trim(), context }],
      },
    ];
  }
  // Whether Jinja trims the text and doubles its percent signs depends on settings, so each reading counts.
  const bodies = [String, (piece: string) => piece.replaceAll('%', '%%')].map((literal) =>
    bodyWith(literal, (name) => `%(${name})s`),
  );
  const ids = new Set(bodies.flatMap((body) => [body, body.trim(), trimLines(body)]));
  return [{ start, end: closing.end, messages: [...ids].map((id) => ({ id, context: quoted && unquote(quoted) })) }];
}

function trimLines(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

function unquote(literal: string): string {
  return literal.slice(1, -1).replace(/\\([^])/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped));
}
