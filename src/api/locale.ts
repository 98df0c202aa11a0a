// Plain strings and not `Intl` or sets, since this module is loaded at every start.
const LANGUAGES =
  ' aa ab af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce ch co cr cs cu cv cy da de dv dz ee el en' +
  ' eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi hr ht hu hy ia id ie ig ii in io is it iu iw ja ji' +
  ' jv ka kg ki kk kl km kn ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mo mr ms mt my na nb' +
  ' nd ne nl nn no nr nv ny oc oj om or os pa pl ps pt qu rm rn ro ru rw sa sc sd se sg sh si sk sl sm sn so sq sr' +
  ' ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za zh zu' +
  ' ach ary arz ast bem brx cak ceb chr ckb cmn cnr crh csb dsb fil frp fur gsw haw hsb ilo jbo kab kaa kmr kok' +
  ' lij lmo ltg lzh mai mni nah nan nds nqo nso pap pcm sah sat scn sco sma sme smj szl tlh tok tzm udm vec wuu yue' +
  ' zgh ' +
  // Country codes that projects commonly use for the language.
  'cn cz dk gr jp ua vn ';

const REGIONS =
  ' 001 150 419 ae af al am ao ar at au az ba bd be bg bh bo br by bz ca cd ch ci cl cm cn co cr cu cy cz de dk do' +
  ' dz ec ee eg en es et fi fo fr gb ge gh gr gt hk hn hr ht hu id ie il in iq ir is it jm jo jp ke kg kh kr kw kz' +
  ' la lb li lk lt lu lv ly ma mc md me mk mm mn mo mt mx my ng ni nl no np nz om pa pe ph pk pl pr pt py qa ro rs' +
  ' ru rw sa se sg si sk sn sv sy th tj tm tn tr tt tw tz ua ug uk us uy uz ve vn xa xb ye za zw ';

const SCRIPTS = ' arab beng cyrl deva guru hans hant hebr jpan kore latn mong olck tfng ';
const VARIANTS = ' formal informal oldstyle pirate posix pseudo tarask valencia ';
const SCRIPT_NAMES: Record<string, string> = { latin: 'latn', cyrillic: 'cyrl', chs: 'hans', cht: 'hant' };

const SHAPE = /^(?:b\+)?([a-z]{2,3})((?:[-_+][a-z\d]{1,10}){0,3})(?:\.utf-?8)?(?:@([a-z]{2,12}))?$/i;

/**
 * The one spelling of a locale: `pt-BR` for `pt_BR`, `pt-br` and `pt-rBR`, `sr-Latn` for `sr@latin`
 * and `b+sr+Latn`. Undefined for text that is no locale.
 */
export function normalizeLocale(text: string): string | undefined {
  const [, written, tail, modifier] = SHAPE.exec(text) ?? [];
  if (!written) return undefined;
  const language = written.toLowerCase();
  const subtags = tail ? tail.slice(1).split(/[-_+]/) : [];
  if (!isListed(LANGUAGES, language) && !isRareLanguage(written, subtags)) return undefined;

  const scripts: string[] = [];
  const regions: string[] = [];
  const variants: string[] = [];
  for (const subtag of modifier ? [...subtags, modifier] : subtags) {
    const lower = subtag.toLowerCase();
    const script = Object.hasOwn(SCRIPT_NAMES, lower) ? SCRIPT_NAMES[lower] : lower;
    if (script && isListed(SCRIPTS, script)) scripts.push(script.charAt(0).toUpperCase() + script.slice(1));
    else if (/^r?[A-Z]{2}$/.test(subtag)) regions.push(subtag.slice(-2));
    // Crowdin gives a language with no country its own code as one: `kab-KAB`.
    else if (isListed(REGIONS, lower) || subtag === language.toUpperCase()) regions.push(subtag.toUpperCase());
    else if (subtag === modifier || isListed(VARIANTS, lower) || lower === 'x' || variants[0] === 'x') {
      variants.push(lower);
    } else return undefined;
  }
  if (scripts.length > 1 || regions.length > 1) return undefined;
  return [language, ...scripts, ...regions, ...variants].join('-');
}

/** There are thousands of three-letter codes; one that is followed by a region in capitals is taken on trust. */
function isRareLanguage(language: string, subtags: string[]): boolean {
  const region = /^r?([A-Z]{2})$/.exec(subtags[0] ?? '')?.[1];
  return (
    /^(?!app|api|doc|msg|res|src|str|web)[a-z]{3}$/.test(language) &&
    region !== undefined &&
    region !== 'EN' &&
    isListed(REGIONS, region.toLowerCase())
  );
}

function isListed(list: string, word: string): boolean {
  return list.includes(` ${word} `);
}
