import { catalogFromTree, normalizeLocale, type Format } from '#api';
import { readJed } from './jed.js';
import { applyMount, findMount } from './mounts.js';
import { membersOf, textUnder } from './nodes.js';
import { scanJson } from './scan.js';

export const json: Format = {
  async read(file, context) {
    const { nodes, problems } = scanJson(file.text);
    const jed = readJed(nodes);
    if (jed) return { ...jed, problems };

    // Angular wraps its messages in `{ locale, translations }`, and MediaWiki puts `@metadata` among them.
    const wrapped = nodes.length === 2 && normalizeLocale(textUnder(nodes, 'locale') ?? '');
    const messages = (wrapped && membersOf(nodes, 'translations')) || nodes.filter(({ key }) => key !== '@metadata');
    const place = wrapped ? { ...file, locale: wrapped, tentative: false } : file;
    const catalog = catalogFromTree({ nodes: messages, problems }, place, context);
    if (!catalog) return undefined;
    if (wrapped) return { ...catalog, locale: wrapped };
    return file.namespace ? applyMount(catalog, await findMount(file, context, 'near'), file) : catalog;
  },
};
