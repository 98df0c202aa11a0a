import { nameOf, writtenKeys } from '#api';
import type { Call, I18nProject, Lookup, SourceFile, WrittenKey } from '#api';
import { argumentOf, DEFAULT_DOMAIN, domainsOf, lookupIn } from './domains.js';

const REASON = 'Twig translation';

export function twigLookups(file: SourceFile, project: I18nProject): Lookup[] {
  const lookups: Lookup[] = [];
  let current = DEFAULT_DOMAIN;
  // `{% embed %}` starts a template of its own, which has its own default.
  const outer: (typeof current)[] = [];
  for (const call of file.calls) {
    const form = `${call.form} ${nameOf(call)}`;
    if (form === 'element trans_default_domain') current = domainsOf(file, call.args[0], current);
    else if (form === 'element embed') {
      outer.push(current);
      current = DEFAULT_DOMAIN;
    } else if (form === 'element endembed') current = outer.pop() ?? current;
    else if (form === 'element trans' || form === 'element transchoice') {
      const from = call.args.findIndex((word) => word.kind === 'name' && word.name === 'from');
      const domains = domainsOf(file, from < 0 ? undefined : call.args[from + 1], current);
      lookups.push(...bodyOf(file, call).map((key) => lookupIn(project, domains, key, REASON)));
    } else if (form === 'pipe trans' || form === 'pipe transchoice' || form === 'call t') {
      const domain = argumentOf(call, form === 'pipe transchoice' ? 3 : 2, 'domain');
      const domains = domainsOf(file, domain, form === 'call t' ? DEFAULT_DOMAIN : current);
      lookups.push(...messagesOf(file, call).map((key) => lookupIn(project, domains, key, REASON)));
    }
  }
  return lookups;
}

/** The subject of a filter, and the default that it may have: `label|default('form.save')|trans`. */
function messagesOf(file: SourceFile, { args: [subject] }: Call): WrittenKey[] {
  const hasDefault = subject?.kind === 'call' && subject.form === 'pipe' && nameOf(subject) === 'default';
  return (hasDefault ? subject.args : [subject]).flatMap((message) => writtenKeys(file, message));
}

/** The text up to `{% endtrans %}`, trimmed. */
function bodyOf({ text }: SourceFile, tag: Call): WrittenKey[] {
  const end = text.indexOf('{%', tag.end);
  if (end < 0 || !/^\{%[-~]?\s*endtrans/.test(text.slice(end, end + 40))) return [];
  const body = text.slice(tag.end, end);
  const key = body.trim().replaceAll('\r\n', '\n');
  return key ? [{ start: tag.end + body.search(/\S/), end, key }] : [];
}
