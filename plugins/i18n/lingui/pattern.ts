import { createHash } from 'node:crypto';
import { clueFromMessage, importedName, lookupsAt, nameOf, optionOf, originOf, textOf } from '#api';
import type { Call, CatalogView, Expression, I18nPattern, KeyReference, Lookup, SourceFile } from '#api';
import { isChoice, MessageWriter } from './message.js';

const MACRO = /^(?:t|msg|defineMessage|Trans)$/;
const GENERATED_ID = /^[\w+/-]{6}$/;

export const pattern: I18nPattern = {
  lookups(file, { catalog }) {
    const nested = new Set<Call>();
    return file.calls.flatMap((call) => {
      const kind = nested.has(call) ? undefined : kindOf(file, call);
      if (!kind) return [];
      const [first] = call.args;
      const isDescriptor = call.form === 'element' || first?.kind === 'fields';
      const option = (name: string) => (isDescriptor ? ownOption(file, call, name) : undefined);
      const writer = new MessageWriter(file);
      const source = kind === 'macro' ? messageOf(file, call, option('message')) : undefined;
      const message = source && writer.write(source);
      for (const inner of writer.nested) nested.add(inner);
      const id = option('id') ?? (kind === 'runtime' && !isDescriptor ? first : undefined);
      if (id) return lookupsAt(file, id, { reason: 'Lingui id', optional: Boolean(message) });
      return message ? [lookupOf(catalog, source, message, textOf(file, option('context')))] : [];
    });
  },
  clues({ key, source }) {
    if (GENERATED_ID.test(key) && source !== key) return [clueFromMessage(source ?? '', 'lingui')];
    return /, (?:plural|select)/.test(key) ? [clueFromMessage(key, 'lingui')] : [];
  },
};

/** A macro takes a message; the run-time functions take an id. */
function kindOf(file: SourceFile, { callee }: Call): 'macro' | 'runtime' | undefined {
  // In t(i18n)`text`, the macro is itself called.
  const named = callee.kind === 'call' ? callee.callee : callee;
  const { root, path } = originOf(file, named);
  const name = String(path.at(-1) ?? importedName(file, root));
  const maker = root.kind === 'call' ? root.callee : root;
  const source = file.importOf(maker)?.source ?? '';
  if (named.kind === 'member' && /^(?:_|t)$/.test(name) && nameOf(named.object) === 'i18n') return 'runtime';
  if (!source.includes('lingui')) return undefined;
  if (!source.includes('macro') && source.startsWith('@lingui/'))
    return /^(?:_|Trans)$/.test(name) ? 'runtime' : undefined;
  if (name === '_') return 'runtime';
  return MACRO.test(name) || isChoice(name) ? 'macro' : undefined;
}

/** An attribute, or a field of the first argument; never one of a child or of the values. */
function ownOption(file: SourceFile, call: Call, name: string): Expression | undefined {
  return optionOf(file, { ...call, args: call.form === 'element' ? [] : call.args.slice(0, 1) }, name);
}

function messageOf(file: SourceFile, call: Call, given: Expression | undefined): Expression | undefined {
  if (call.form === 'element' || isChoice(importedName(file, call.callee) ?? '')) return given ?? call;
  const [first] = call.args;
  return given ?? (first?.kind === 'text' || first?.kind === 'template' ? first : undefined);
}

function lookupOf(
  catalog: CatalogView,
  { start, end }: Expression,
  message: string,
  context: string | undefined,
): Lookup {
  return { start, end, keys: [keyOf(catalog, message, context)], reason: 'Lingui macro', optional: true };
}

/** A PO file has the message as its key, and the other formats a hash of it. */
function keyOf(catalog: CatalogView, message: string, context: string | undefined): KeyReference {
  if (catalog.has({ key: message, context })) return { key: message, context };
  const hash = createHash('sha256')
    .update(`${message}\x1f${context ?? ''}`)
    .digest();
  const ids = [hash.toString('base64').slice(0, 6), hash.toString('base64url').slice(0, 6)];
  // Before version 5, the lines of a template were joined.
  const names = [message.trim(), message.replace(/\n\s*/g, ' ').trim(), message.replace(/\n\s*/g, '\n').trim()];
  const references = [...ids.map((key) => ({ key })), ...[...ids, ...names].map((key) => ({ key, context }))];
  return references.find((reference) => catalog.has(reference)) ?? { key: message, context };
}
