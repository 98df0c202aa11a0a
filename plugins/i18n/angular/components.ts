import { fieldOf, nameOf, originOf } from '#api';
import type { Call, Expression, I18nProject, Lookup, SourceFile } from '#api';

/** Runs `read` on each call of a file and of the templates that its components hold inline. */
export async function readCalls(
  file: SourceFile,
  project: I18nProject,
  read: (file: SourceFile, call: Call) => Lookup[] | Promise<Lookup[]>,
): Promise<Lookup[]> {
  const lookups: Lookup[] = [];
  for (const source of [file, ...(await inlineTemplates(file, project))]) {
    for (const call of source.calls) lookups.push(...(await read(source, call)));
  }
  return lookups;
}

function inlineTemplates(file: SourceFile, project: I18nProject): Promise<SourceFile[]> {
  const templates = file.calls
    .filter(({ callee }) => nameOf(callee) === 'Component')
    .flatMap(({ args }) => fieldOf(file, args[0], 'template') ?? [])
    .map((template) => file.valueOf(template))
    .filter(({ kind }) => kind === 'text' || kind === 'template');
  return Promise.all(
    templates.map(({ start, end }) => project.embedded(file, { language: 'html', start: start + 1, end: end - 1 })),
  );
}

/** True when a value is a service of this class: by its type, by `inject`, or else by a name that tells. */
export function isService(file: SourceFile, value: Expression, className: string, tellingName: RegExp): boolean {
  const { root, path, binding } = originOf(file, value);
  const injected =
    root.kind === 'call' && /^(?:inject|get)$/.test(nameOf(root.callee) ?? '') ? root.args[0] : undefined;
  const type = path.length === 0 ? (binding?.type ?? (injected && nameOf(injected))) : undefined;
  if (type?.includes(className)) return true;
  return tellingName.test(type && type !== 'any' ? type : (nameOf(value) ?? ''));
}

export function attributeOf(element: Call, name: string): Expression | undefined {
  return element.named.find((attribute) => attribute.name === name)?.value;
}

/** The element whose directive gives a template the function that is called, as in `*transloco="let t"`. */
export function providerOf(file: SourceFile, { callee }: Call, directive: string): Call | undefined {
  const { root, path } = originOf(file, callee);
  const isProvider = root.kind === 'call' && root.form === 'element' && attributeOf(root, directive);
  return isProvider && path.length === 0 ? root : undefined;
}
