import { localeFits } from '../catalog/locales.js';
import type { Message } from '../catalog/messages.js';
import { type ProjectIndex, withIndex } from '../catalog/project-index.js';
import { RULES } from '../config/settings.js';
import { comparePlaces, compareText, isTestPath } from '../files/paths.js';
import { type Project, shownPath, shownWarnings } from '../project/project.js';
import { Sources } from '../syntax/sources.js';
import { Names } from '../usages/names.js';
import { UsageFinder } from '../usages/usage-finder.js';
import { duplicateKeys, syntaxFaults } from './catalog-faults.js';
import { ignoredIn, keyMatcher } from './ignore.js';
import { missingIn } from './missing.js';
import { placeholderFaults } from './placeholders.js';
import { fuzzyEntries, untranslatedKeys } from './translations.js';
import type { CheckOptions, CheckResult, Fault, Finding, Rule } from './types.js';
import { unusedKeys } from './unused.js';

const ONLY_REPORTED: readonly Rule[] = ['untranslated', 'fuzzy'];

export function checkProject(project: Project, options: CheckOptions = {}): Promise<CheckResult> {
  return withIndex(project, new Sources(project), (index) => checkIndex(index, options));
}

/** Judges the catalogs and the code against each other. The project's scope limits what is reported, not what is read. */
export async function checkIndex(scoped: ProjectIndex, options: CheckOptions = {}): Promise<CheckResult> {
  const { project, catalogs } = scoped;
  const configured = project.settings.check;
  const { rules = configured.rules ?? RULES, locales = configured.locales } = options;
  const failOn = [
    ...RULES.filter((rule) => !ONLY_REPORTED.includes(rule)),
    ...configured.failOn,
    ...(options.failOn ?? []),
  ];
  const isJudged = (locale: string) => !locales || locales.some((wanted) => localeFits(wanted, locale));

  // A key is used wherever its usage is.
  const index = { ...scoped, project: { ...project, inScope: () => true } };
  const finder = new UsageFinder(index);
  const all = index.messages.all();
  const inCode = await readCode(index, finder, rules.includes('missing') ? all : undefined);
  const isIgnored = keyMatcher([...configured.ignore, ...(options.ignore ?? []), ...inCode.globs]);
  const kept = all.filter((message) => !isIgnored(message));
  const messages = kept.filter((message) => message.entries.some(({ catalog }) => project.inScope(catalog.path)));
  const { faults: untranslated, coverage } = untranslatedKeys(scoped, kept, isJudged);
  const finders: Record<Rule, () => Fault[] | Promise<Fault[]>> = {
    missing: () => inCode.missing,
    unused: () => unusedKeys(index, finder, all),
    untranslated: () => untranslated,
    fuzzy: () => messages.flatMap(({ entries }) => fuzzyEntries(entries)),
    placeholders: () => placeholderFaults(index, messages),
    duplicate: () => duplicateKeys(catalogs),
    syntax: () => syntaxFaults(catalogs),
  };

  const findings: Finding[] = [];
  for (const rule of RULES.filter((each) => rules.includes(each))) {
    const isReported = (fault: Fault) =>
      (rule === 'untranslated' || project.inScope(fault.file)) &&
      (fault.locale === undefined || isJudged(fault.locale)) &&
      !(fault.key && isIgnored(fault));
    const faults = (await finders[rule]())
      .filter(isReported)
      .sort((a, b) => comparePlaces(a, b) || compareText(a.locale ?? '', b.locale ?? ''));
    const severity = failOn.includes(rule) ? 'error' : 'warning';
    for (const fault of faults) findings.push(toFinding(project, fault, rule, severity));
  }
  if (catalogs.files.length === 0)
    project.warnings.add({ message: 'no catalog was found; "cs config show" tells what was looked for' });
  return { schema: 1, findings, keys: messages.length, coverage, warnings: warningsBesides(project, findings) };
}

function toFinding(project: Project, fault: Fault, rule: Rule, severity: Finding['severity']): Finding {
  const { key, namespace, locale, file, line, column, message } = fault;
  return { rule, severity, key, namespace, locale, file: shownPath(project, file), line, column, message };
}

/** A catalog that does not parse is both a warning and a finding, and is told only once. */
function warningsBesides(project: Project, findings: Finding[]): CheckResult['warnings'] {
  const reported = new Set(
    findings.filter(({ rule }) => rule === 'syntax').map(({ file, message }) => `${file}\0${message}`),
  );
  return shownWarnings(project).filter(({ file, message }) => !reported.has(`${file}\0${message}`));
}

/** The globs that comments ignore, and, given the messages, the keys that are missing. */
async function readCode(
  index: ProjectIndex,
  finder: UsageFinder,
  messages: Message[] | undefined,
): Promise<{ globs: string[]; missing: Fault[] }> {
  const { files, progress } = index.project;
  const names = messages && new Names(messages);
  const globs: string[] = [];
  const missing: Fault[] = [];
  const paths = await finder.codeFiles();
  for (const [done, path] of paths.entries()) {
    await progress('reading code', done, paths.length);
    globs.push(...ignoredIn(files.read(path) ?? '', files.lines(path)).globs);
    // Tests ask for keys that do not exist on purpose, or bring their own.
    const file = names && !isTestPath(path) ? await finder.parsed(path) : undefined;
    if (names && file) missing.push(...(await missingIn(index, finder.lookups, names, file)));
  }
  return { globs, missing };
}
