import { lookupsAt, nameOf, optionOf, type Call, type Lookup, type SourceFile } from '#api';
import type { Resources } from './resources.js';

const DISPLAY_TEXTS = ['Name', 'ShortName', 'Description', 'Prompt', 'GroupName'];
const REASON = 'data annotation';

export function attributeLookups(file: SourceFile, resources: Resources, call: Call): Lookup[] {
  if (call.form !== 'annotation') return [];
  const isDisplay = /^Display(?:Attribute)?$/.test(nameOf(call.callee) ?? '');
  const named = resources.ofTypeOf(optionOf(file, call, isDisplay ? 'ResourceType' : 'ErrorMessageResourceType'));
  const labels = isDisplay ? DISPLAY_TEXTS : [named ? 'ErrorMessageResourceName' : 'ErrorMessage'];
  const texts = labels.flatMap((label) => optionOf(file, call, label) ?? []);
  if (named)
    return texts.flatMap((text) =>
      lookupsAt(file, text, { reason: REASON }, (key) => resources.references(key, named)),
    );

  // With no resource named, ASP.NET Core looks in that of the model, unless it is set up to use a shared one.
  const model = file.enclosing(call.start).find(({ kind }) => kind === 'class');
  const own = model && texts.length > 0 ? resources.ofType(model.name) : [];
  const shared = resources.catalog.namespaces.filter((name) => /shared|annotation|validation/i.test(name));
  return texts.flatMap((text) =>
    lookupsAt(file, text, { reason: REASON, optional: true }, (key) => [
      ...resources.references(key, own),
      ...resources.references(key, shared).map((reference) => ({ ...reference, confidence: 'possible' as const })),
    ]),
  );
}
