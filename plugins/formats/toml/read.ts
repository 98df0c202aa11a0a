import { catalogFromTree, type Format } from '#api';
import { scan } from './scan.js';

export const toml: Format = {
  read(file, context) {
    const tree = scan(file.text.replace(/\r(?!\n)/g, '\n'));
    const catalog = catalogFromTree({ ...tree, pluralSuffixes: false, hasNotes: true }, file, context);
    // A table can be taken up again later in the file. go-i18n loads all files of a locale into one set of keys.
    return catalog && { ...catalog, entries: catalog.entries.sort((a, b) => a.start - b.start), namespace: null };
  },
};
