import { catalogFromTree, normalizeLocale, type DataNode, type Format } from '#api';
import { readJed } from './jed.js';
import { applyMount, findMount } from './mounts.js';
import { membersOf, textUnder } from './nodes.js';
import { scanJson } from './scan.js';

export const json: Format = {
  async read(file, context) {
    const { nodes, problems } = scanJson(file.text);
    if (isCompiled(nodes)) return undefined;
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

/** Lingui compiles a catalog to lists of tokens under hashed ids; its source lies beside it. */
function isCompiled(nodes: DataNode[]): boolean {
  const messages = nodes.length === 1 ? membersOf(nodes, 'messages') : undefined;
  return messages !== undefined && messages.length > 0 && messages.every(({ list }) => list);
}
