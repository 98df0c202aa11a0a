import type { Span } from '#api';
import { DIRECTIVE } from './attributes.js';
import type { Dialect } from './document.js';
import { readMustache } from './html.js';
import { Page } from './page.js';
import { readPug } from './pug.js';
import { isScriptOrStyle, readScript } from './scripts.js';
import { attributeText, type Insert, type Tag } from './tags.js';

const isShownAsWritten = ({ attributes }: Tag): boolean => attributes.some(({ name }) => name === 'v-pre');

/** A single-file component: a template, scripts, and other blocks that are not code. */
export class VueDialect implements Dialect {
  readonly page: Page;

  constructor(text: string) {
    this.page = new Page(text);
  }

  holdsCode(attribute: string): boolean {
    return DIRECTIVE.test(attribute);
  }

  /** `<save-button>` is the component `SaveButton`. */
  componentName(tag: string): string | undefined {
    return /[A-Z-]/.test(tag) ? tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase()) : undefined;
  }

  isRaw(tag: Tag, isTopLevel: boolean): boolean {
    if (isTopLevel) return tag.name !== 'template' || this.#isPug(tag);
    return isScriptOrStyle(tag) || isShownAsWritten(tag);
  }

  readRaw(tag: Tag, content: Span): void {
    if (this.#isPug(tag)) readPug(this, content);
    else if (isShownAsWritten(tag)) this.page.comments.push(content);
    else readScript(this.page, tag, content);
  }

  readInsert(start: number): Insert | undefined {
    return readMustache(this.page, start);
  }

  #isPug(tag: Tag): boolean {
    return attributeText(this.page, tag, 'lang') === 'pug';
  }
}
