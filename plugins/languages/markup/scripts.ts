import type { Span } from '#api';
import type { Page } from './page.js';
import { attributeText, type Tag } from './tags.js';

const CODE_TYPE = /^(?:|module|(?:text|application)\/(?:babel|jsx|(?:java|ecma|type)script))$/i;
const LANGUAGES: Record<string, string> = { ts: 'typescript', typescript: 'typescript', tsx: 'tsx' };

export const isScriptOrStyle = (tag: Tag): boolean => /^(?:script|style)$/i.test(tag.name);

/** Hands the content of a `<script>` to its language. Data and styles are left out. */
export function readScript(page: Page, tag: Tag, content: Span): void {
  if (tag.name.toLowerCase() !== 'script' || !CODE_TYPE.test(attributeText(page, tag, 'type') ?? '')) return;
  const language = LANGUAGES[attributeText(page, tag, 'lang') ?? ''] ?? 'javascript';
  page.regions.push({ language, ...content, after: '\n;' });
}
