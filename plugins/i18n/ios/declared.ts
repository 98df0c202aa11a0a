// Literals that are keys because of the type that is declared for them.
import { nameOf, type Call, type Expression, type I18nProject, type Lookup, type SourceFile } from '#api';
import { DEFAULT_TABLE, literalLookups } from './keys.js';

const KEY_TYPES = ['LocalizedStringKey', 'LocalizedStringResource', 'LocalizationValue'];
const KEY_TYPE = new RegExp(`\\b(?:${KEY_TYPES.join('|')})\\b`);
const BEFORE_RESULT = /(?:\breturn|[:{?])\s*$/;
const LOOK_BACK = 200;

/** `explained` holds the starts of the literals that other rules have taken. */
export async function declaredLookups(
  file: SourceFile,
  project: I18nProject,
  explained: Set<number>,
): Promise<Lookup[]> {
  const site = { file, catalog: project.catalog, table: DEFAULT_TABLE, reason: 'declared as a localized key' };
  const lookupsOf = (value: Expression) => literalLookups(site, value).filter(({ start }) => !explained.has(start));
  const lookups = [...variableValues(file), ...results(file)].flatMap(lookupsOf);

  const isKnown = ({ keys }: Lookup) => keys.some(({ key }) => typeof key === 'string' && project.catalog.has({ key }));
  for (const call of file.calls) {
    const unlabelled = call.args.slice(0, 1).map((value) => ({ name: '_', value }));
    for (const { name, value } of [...unlabelled, ...call.named]) {
      const found = lookupsOf(value);
      if (found.some(isKnown) && (await takesKey(project, call, name))) lookups.push(...found);
    }
  }
  return lookups;
}

function variableValues({ bindings }: SourceFile): Expression[] {
  return bindings.flatMap(({ type = '', value }) => {
    if (!value || !KEY_TYPE.test(type)) return [];
    return value.kind === 'list' ? value.items : [value];
  });
}

/** The literals that a function or computed property of such a type gives. */
function results(file: SourceFile): Expression[] {
  return file.strings.filter(({ start }) => {
    const [definition] = file.enclosing(start);
    if (!definition || !KEY_TYPE.test(definition.returns ?? '')) return false;
    const isArgument = file.calls.some(
      (call) => definition.start < call.start && call.start <= start && start < call.end,
    );
    return !isArgument && BEFORE_RESULT.test(file.text.slice(Math.max(0, start - LOOK_BACK), start));
  });
}

/** Whether the project's own view or function declares a key under this label. */
async function takesKey(project: I18nProject, call: Call, label: string): Promise<boolean> {
  const name = nameOf(call.callee) ?? '';
  if (!/^\w+$/.test(name) || !/^\w+$/.test(label)) return false;
  const parameter = `\\b${label}(?: \\w+)?: ?(?:String\\.)?${KEY_TYPE.source}`;
  const asFunction = new RegExp(`\\b(?:func|case) ${name}(?:<[^(]{1,200})?\\([^{]{0,600}?${parameter}`);
  const [asType, asMember] = [new RegExp(`\\b(?:struct|class) ${name}\\b`), new RegExp(parameter)];
  const texts = (await project.filesWith(KEY_TYPES)).map((path) => project.read(path) ?? '');
  return texts.some((text) => asFunction.test(text) || asMember.test(bodyAfter(text, asType)));
}

/** From a declaration to the next closing brace at the start of a line. */
function bodyAfter(text: string, declaration: RegExp): string {
  const start = text.search(declaration);
  const end = text.indexOf('\n}', start);
  return start < 0 ? '' : text.slice(start, end < 0 ? undefined : end);
}
