import { nameOf, optionOf, textOf } from '#api';
import type { Call, Definition, SourceFile, Span } from '#api';
import { callsNamed, contains, methodAround, textsOf } from './ruby.js';

const CALLBACK = /^(?:(?:ap|pre)pend_)?(?:before|after|around)_(?:action|filter)$/;
/** A controller may serve these with a template alone, or inherit them. */
export const RESOURCE_ACTIONS = ['index', 'show', 'new', 'create', 'edit', 'update', 'destroy'];

/** Which actions of a controller or mailer run a piece of its code. */
export class Actions {
  readonly #file: SourceFile;
  readonly #actions: string[];
  readonly #callbacks: Call[];

  constructor(file: SourceFile, type: Definition) {
    this.#file = file;
    const methods = file.definitions.filter(
      (method) => method.parent === type && method.kind === 'method' && !method.static,
    );
    this.#callbacks = callsNamed(file, CALLBACK).filter((call) => contains(type, call));
    const hidden = file.text.slice(type.start, type.end).search(/^[ \t]*(?:private|protected)[ \t]*(?:#.*)?$/m);
    const named = this.#callbacks.flatMap((callback) => callback.args.map((argument) => textOf(file, argument)));
    this.#actions = methods
      .filter(({ start }) => hidden < 0 || start < type.start + hidden)
      .filter(({ start }) => !/(?:private|protected) $/.test(file.text.slice(Math.max(0, start - 10), start)))
      .map(({ name }) => name)
      .filter((name) => !named.includes(name));
  }

  /** `null` stands for any action. */
  servedAt(place: Span): (string | null)[] {
    const served = new Set(this.#servedAt(place, new Set()));
    return served.size > 0 ? [...served] : [null];
  }

  #servedAt(place: Span, seen: Set<Definition>): (string | null)[] {
    const method = methodAround(this.#file, place.start);
    if (!method) {
      const callback = this.#callbacks.find((call) => contains(call, place));
      return callback ? this.#limitsOf(callback) : [null];
    }
    if (seen.has(method)) return [];
    seen.add(method);
    const callbacks = this.#callbacks.filter(({ args }) =>
      args.some((name) => textOf(this.#file, name) === method.name),
    );
    return [
      ...(this.#actions.includes(method.name) ? [method.name] : []),
      ...callbacks.flatMap((callback) => this.#limitsOf(callback)),
      ...this.#callsOf(method).flatMap((call) => this.#servedAt(call, seen)),
    ];
  }

  #callsOf(method: Definition): Call[] {
    return this.#file.calls.filter(
      (call) =>
        call.callee.kind === 'name' && nameOf(call) === method.name && method.parent && contains(method.parent, call),
    );
  }

  #limitsOf(callback: Call): (string | null)[] {
    const only = textsOf(this.#file, optionOf(this.#file, callback, 'only'));
    if (only.length > 0) return only;
    const except = textsOf(this.#file, optionOf(this.#file, callback, 'except'));
    if (except.length === 0) return [...this.#actions, null];
    return [...this.#actions, ...RESOURCE_ACTIONS].filter((action) => !except.includes(action));
  }
}
