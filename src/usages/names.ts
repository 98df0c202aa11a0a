import type { KeyReference } from '#api';
import type { Message } from '../catalog/messages.js';
import { composed } from '../match/fold.js';
import { addTo } from '../util/collections.js';

/** How a reference names a message. */
export type Naming = 'whole' | 'dynamic' | 'parent';

export interface Named {
  message: Message;
  naming: Naming;
}

/** One way to write a message's key, with the namespace that is then still to be named. */
interface Spelling {
  text: string;
  namespace: string | undefined;
  message: Message;
}

const MOST_SCANNED = 20;

/** A set of messages, by every way in which code can name them. */
export class Names {
  readonly #spellings: Spelling[];
  readonly #byText = new Map<string, Spelling[]>();
  readonly #byParent = new Map<string, Spelling[]>();
  readonly #rootsByRest = new Map<string, string[]>();

  constructor(messages: readonly Message[]) {
    this.#spellings = messages.flatMap(spellingsOf);
    for (const spelling of this.#spellings) {
      const { text, message } = spelling;
      addTo(this.#byText, text, spelling);
      if (/\s/.test(message.key)) continue;
      const rootEnd = text === message.key ? text.indexOf('.') : -1;
      if (rootEnd > 0) addTo(this.#rootsByRest, text.slice(rootEnd + 1), text.slice(0, rootEnd));
      for (let dot = text.indexOf('.', 1); dot > 0 && dot < text.length - 1; dot = text.indexOf('.', dot + 1)) {
        addTo(this.#byParent, text.slice(0, dot), spelling);
      }
    }
  }

  has(text: string): boolean {
    return this.#byText.has(composed(text));
  }

  /** What follows a parent and its dot, in the keys below it. */
  below(parent: string): string[] {
    return this.#byParent.get(parent)?.map(({ text }) => text.slice(parent.length + 1)) ?? [];
  }

  /** The first segments of the keys that go on with this text. */
  rootsAbove(rest: string): string[] {
    return this.#rootsByRest.get(rest) ?? [];
  }

  /** False only when a text cannot hold any of them. It is much quicker than looking at each of its strings. */
  mayBeIn(text: string): boolean {
    if (this.#byText.size > MOST_SCANNED) return true;
    return [...this.#byText.keys()].some((name) => /[^\0-\x7f]/.test(name) || text.includes(name));
  }

  find({ key, namespace, context }: Pick<KeyReference, 'key' | 'namespace' | 'context'>): Named[] {
    const found = new Map<Message, Naming>();
    const collect = (written: KeyReference['key'], accepts: (spelling: Spelling) => boolean) => {
      for (const [spelling, naming] of this.#fitting(written)) {
        const { message } = spelling;
        if (accepts(spelling) && message.context === (context || undefined) && found.get(message) !== 'whole')
          found.set(message, naming);
      }
    };
    collect(key, (spelling) => namespace === undefined || spelling.namespace === namespace);
    if (namespace !== undefined) {
      // One file may hold all namespaces, as its top level.
      collect(
        typeof key === 'string' ? `${namespace}.${key}` : [`${namespace}.`, ...key],
        ({ message }) => message.namespace === undefined,
      );
    }
    return Array.from(found, ([message, naming]) => ({ message, naming }));
  }

  *#fitting(key: KeyReference['key']): Generator<[Spelling, Naming]> {
    if (typeof key === 'string') {
      for (const spelling of this.#byText.get(composed(key)) ?? []) yield [spelling, 'whole'];
      for (const spelling of this.#byParent.get(key) ?? []) yield [spelling, 'parent'];
    } else if (key.some((part) => part && /[^\s._:/-]/.test(part))) {
      for (const spelling of this.#spellings) if (fitsParts(spelling.text, key)) yield [spelling, 'dynamic'];
    }
  }
}

/** The key of a message, then those of its forms. */
export function keysOf({ key, entries }: Message): string[] {
  return [...new Set([key, ...entries.flatMap(({ formKey }) => formKey ?? [])])];
}

function spellingsOf(message: Message): Spelling[] {
  const { namespace } = message;
  const prefixes =
    namespace === undefined
      ? []
      : [...new Set([`${namespace}.`, `${namespace}:`, `${namespace.replaceAll('/', '.')}.`])];
  return keysOf(message).flatMap((key) => [
    { text: key, namespace, message },
    ...prefixes.map((prefix) => ({ text: prefix + key, namespace: undefined, message })),
  ]);
}

/** Whether a text is the fixed parts in order, with anything in the holes. */
export function fitsParts(text: string, parts: readonly (string | null)[]): boolean {
  let at = 0;
  let isAfterHole = false;
  for (const [index, part] of parts.entries()) {
    if (part !== null) {
      const isLast = index === parts.length - 1;
      const start = !isAfterHole ? at : isLast ? text.length - part.length : text.indexOf(part, at);
      if (start < at || !text.startsWith(part, start)) return false;
      at = start + part.length;
    }
    isAfterHole = part === null;
  }
  return isAfterHole || at === text.length;
}
