import type { Language } from '#api';
import { readDocument, type Dialect } from './document.js';
import { HtmlDialect } from './html.js';
import { SvelteDialect } from './svelte.js';
import { VueDialect } from './vue.js';

const languageOf = (dialect: new (text: string) => Dialect): Language => ({
  template: (text) => readDocument(new dialect(text)),
});

export const html = languageOf(HtmlDialect);
export const vue = languageOf(VueDialect);
export const svelte = languageOf(SvelteDialect);
