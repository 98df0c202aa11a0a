import {
  type Call,
  joinKey,
  type Lookup,
  nameOf,
  optionOf,
  type Plugin,
  type SourceFile,
  textOf,
  writtenKeys,
} from 'cs-code-search/api';

/** An example to replace: `phrase('title', { section: 'cart' })` looks up `cart.title`. */
function lookupsOf(call: Call, file: SourceFile): Lookup[] {
  if (nameOf(call.callee) !== 'phrase') return [];
  const section = textOf(file, optionOf(file, call, 'section'));
  return writtenKeys(file, call.args[0]).map(({ start, end, key }) => ({
    start,
    end,
    keys: [{ key: section ? joinKey(section, '.', key) : key }],
    reason: 'phrase() call',
  }));
}

export default {
  name: '__NAME__',
  apiVersion: 1,
  i18n: [
    {
      id: '__ID__',
      title: '__ID__',
      languages: ['javascript', 'typescript', 'tsx'],
      load: () => ({ lookups: (file) => file.calls.flatMap((call) => lookupsOf(call, file)) }),
    },
  ],
} satisfies Plugin;
