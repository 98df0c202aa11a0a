import { optionOf, textOf } from '#api';
import type { Call, I18nProject, KeyReference, SourceFile } from '#api';
import { exists, reference, type Placer } from './keys.js';
import { callsNamed, contains } from './ruby.js';

const TEMPLATE = /^(?:(?:.*\/)?app\/views|(?:.*?\/)?views)\/([^.]+)\.(?!rb$)[^/]*$/;

/** `admin.users.form` for `app/views/admin/users/_form.html.erb`. */
export function templateScope(path: string): string | undefined {
  return TEMPLATE.exec(path)?.[1]?.replace(/\/_?/g, '.');
}

/** The template's own path is the scope, unless the key is missing there and one of two rarer rules explains it. */
export async function templateKeys(
  file: SourceFile,
  project: I18nProject,
  scope: string,
  call: Call,
  place: Placer,
): Promise<KeyReference[]> {
  if (exists(project, place(scope))) return [reference(place(scope))];
  const layout = layoutAround(file, scope, call);
  if (layout && exists(project, place(layout))) return [reference(place(layout))];
  const [folder = '', ...below] = scope.split('.');
  const isInOwnRoot = exists(project, place(...below)) && (await isViewPath(project, folder));
  return [reference(isInOwnRoot ? place(...below) : place(scope))];
}

/** A block that is given to `render` runs in the scope of the partial that yields to it. */
function layoutAround(file: SourceFile, scope: string, call: Call): string | undefined {
  const render = callsNamed(file, /^render$/).findLast(({ args }) =>
    args.some((block) => block.kind === 'lambda' && contains(block, call)),
  );
  const name = render && textOf(file, optionOf(file, render, 'layout') ?? render.args[0]);
  if (name === undefined) return undefined;
  return name.includes('/') ? name.replaceAll('/', '.') : scope.slice(0, scope.lastIndexOf('.') + 1) + name;
}

/** Whether a folder in `app/views` is a root of templates itself: `append_view_path 'app/views/mailers'`. */
async function isViewPath(project: I18nProject, folder: string): Promise<boolean> {
  const paths = await project.filesWith(['view_path']);
  const lines = paths.flatMap((path) => project.read(path)?.match(/view_path.*/g) ?? []);
  return lines.some((line) => line.split(/[^\w-]+/).includes(folder));
}
