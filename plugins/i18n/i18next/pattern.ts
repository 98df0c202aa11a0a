import { nameOf, originInProject, originOf, writtenKeys } from '#api';
import type { I18nPattern, I18nProject, KeyName, KeyReference, Lookup, Origin, SourceFile, WrittenKey } from '#api';
import { KeyResolver, type Scope } from './keys.js';
import { declaredScope, scopesFromCallers } from './passed.js';
import { isTName, namespacesAt, prefixAt, scopeFrom } from './scopes.js';
import { settingsFor, UNKNOWN } from './settings.js';
import { usesOf, type Use } from './uses.js';

/** Objects that frameworks hand a `t` on. */
const CARRIER = /^(?:this|props|req|request|res|ctx|context|locals|vm)$/;

export const pattern: I18nPattern = {
  async lookups(file, project) {
    const reader = new FileReader(file, project);
    const lookups: Lookup[] = [];
    for (const use of file.calls.flatMap((call) => usesOf(file, call))) lookups.push(...(await reader.lookupsOf(use)));
    return lookups;
  },
  clues({ key }) {
    const segment = key.slice(key.lastIndexOf('.') + 1);
    const stem = segment.slice(0, Math.max(0, segment.lastIndexOf('_')));
    const option = /_(?:zero|one|two|few|many|other|plural)$/.test(key) ? 'count' : 'context';
    return stem ? ["'", '"'].map((quote) => ({ texts: [stem + quote, option] })) : [];
  },
};

class FileReader {
  readonly #callers = new Map<unknown, Promise<Scope[]>>();

  constructor(
    private readonly file: SourceFile,
    private readonly project: I18nProject,
  ) {}

  async lookupsOf(use: Use): Promise<Lookup[]> {
    const translator = await this.#translatorOf(use);
    if (!translator) return [];
    const lookups: Lookup[] = [];
    // A key that is all hole counts only after a prefix.
    const wholeHole = { start: use.at, end: use.at, key: [null] };
    for (const written of use.keys.length === 0 && translator.scope.prefix ? [wholeHole] : use.keys) {
      let keys = await this.#resolve(use, written, translator.scope);
      if (translator.passed && this.#isInDoubt(keys)) {
        const scopes = await this.#scopesFromCallers(translator.passed);
        const found = await Promise.all(scopes.map((scope) => this.#resolve(use, written, scope)));
        if (found.length > 0) keys = found.flat();
      }
      lookups.push({ start: written.start, end: written.end, keys, reason: use.reason, optional: use.hasDefault });
    }
    return lookups;
  }

  /** Undefined when the function is not i18next's. `passed` is set when only its callers know its scope. */
  async #translatorOf({ translator, reason }: Use): Promise<{ scope: Scope; passed?: Origin } | undefined> {
    const { file, project } = this;
    if (!translator) return { scope: { namespaces: [] } };
    const local = originOf(file, translator);
    const name = local.path.at(-1) ?? nameOf(translator);
    const isNamedT = isTName(name) || isTName(nameOf(translator));
    const origin =
      isNamedT || /^t[A-Z]|^translate$/.test(String(name)) ? await originInProject(project, file, translator) : local;
    const isTyped = /\bTFunction\b/.test(origin.binding?.type ?? '') && origin.path.length === 0;
    const scope = await scopeFrom(project, origin);
    if (scope) return { scope };
    if (!isTyped && !(isNamedT && isHandedOver(origin))) return reason.includes('Trans') ? { scope: {} } : undefined;
    const declared = await declaredScope(project, origin);
    return declared ? { scope: declared } : { scope: {}, passed: origin };
  }

  async #resolve(use: Use, { key }: WrittenKey, scope: Scope): Promise<KeyReference[]> {
    const { file, project } = this;
    const [ns, keyPrefix, context] = ['ns', 'keyPrefix', 'context'].map(use.option);
    const contexts = writtenKeys(file, context).map((written) =>
      typeof written.key === 'string' ? written.key : null,
    );
    const request = {
      ...(ns ? { prefix: scope.prefix, ...(await namespacesAt(project, { file, value: ns })) } : scope),
      ...(keyPrefix && { prefix: await prefixAt(project, { file, value: keyPrefix }) }),
      key,
      contexts: context && context.kind !== 'text' ? [...contexts, null] : contexts,
      hasCount: use.option('count') !== undefined,
    };
    const settings = await settingsFor(project, file.path, 'quick');
    const keys = new KeyResolver(project.catalog, settings).resolve(request);
    if (settings !== UNKNOWN || !request.namespaces || !this.#isInDoubt(keys)) return keys;
    return new KeyResolver(project.catalog, await settingsFor(project, file.path, 'thorough')).resolve(request);
  }

  /** True when a key that is written out has no sure entry. */
  #isInDoubt(keys: KeyReference[]): boolean {
    const { catalog } = this.project;
    const fixed = keys.flatMap(({ key, ...rest }) => (typeof key === 'string' ? { key, ...rest } : []));
    const isAmbiguous = ({ key }: KeyName) =>
      catalog.namespaces.filter((namespace) => catalog.has({ key, namespace })).length > 1;
    const isSure = (name: KeyName & KeyReference) =>
      name.confidence !== 'possible' && catalog.has(name) && (name.namespace !== undefined || !isAmbiguous(name));
    return fixed.length > 0 && !fixed.some(isSure);
  }

  #scopesFromCallers(origin: Origin): Promise<Scope[]> {
    const scopes = this.#callers.get(origin.binding) ?? scopesFromCallers(this.project, origin);
    this.#callers.set(origin.binding, scopes);
    return scopes;
  }
}

/** True for a parameter, a property of one that carries `t`, or a global. */
function isHandedOver({ file, root, path, binding }: Origin): boolean {
  if (root.kind !== 'name') return false;
  if (path.length > 1) return path.slice(0, -1).every((step) => CARRIER.test(String(step)));
  if (binding?.kind === 'parameter') {
    // The `t` of `timers.forEach((t) => t('stop'))` is left to the plugin that doubts.
    return (
      path.length > 0 || file.enclosing(binding.at)[0]?.end === binding.scope.end || file.text.includes('<Translation')
    );
  }
  return path.length > 0 ? CARRIER.test(root.name) : root.name === '$t';
}
