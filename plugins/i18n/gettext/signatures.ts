/** Where a function takes each of its arguments. */
export interface Signature {
  id: number;
  context?: number;
  domain?: number;
}

const SIGNATURES: [names: string, Signature][] = [
  ['_ gettext ngettext N_ Q_ n_ s_ ns_ Nn_ n__ s__ N__ __n _l _lt _t _lazy i18n i18np', { id: 0 }],
  ['pgettext npgettext C_ NC_ p_ np_ p__ __x __xn i18nc i18ncp', { context: 0, id: 1 }],
  ['dgettext dngettext dcgettext dcngettext d_ dn_ __d __dn i18nd i18ndp', { domain: 0, id: 1 }],
  ['dpgettext dnpgettext dcpgettext dcnpgettext dpgettext2 __dx __dxn i18ndc', { domain: 0, context: 1, id: 2 }],
  // WordPress puts the domain last.
  ['__ _e', { id: 0, domain: 1 }],
  ['_x _ex', { id: 0, context: 1, domain: 2 }],
  ['_n', { id: 0, domain: 3 }],
  ['_n_noop', { id: 0, domain: 2 }],
  ['_nx', { id: 0, context: 3, domain: 4 }],
  ['_nx_noop', { id: 0, context: 2, domain: 3 }],
];

const BY_NAME = new Map(SIGNATURES.flatMap(([names, signature]) => names.split(' ').map((name) => [name, signature])));

/** What libraries add to a name without changing its arguments: `$gettext`, `ugettext_lazy`, `esc_html__`, `ki18n`. */
const AFFIXES =
  /^(?:\$|g_|lazy_|_|u)(?=[cdnp]*gettext)|^esc_(?:html|attr)|^(?:kx?|x)(?=i18n)|(?<=gettext)_(?:lazy|noop)$/g;

export function signatureOf(name: string | undefined): Signature | undefined {
  return name === undefined ? undefined : BY_NAME.get(name.replace(AFFIXES, ''));
}
