// ERB runs before YAML is parsed, so its code need not be valid YAML. Hiding keeps every offset.
import type { YamlNode } from './node.js';

const TAG = /<%(?:[^<%]|<(?!%)|%(?!>)){0,2000}%>/g;
const PRIVATE_USE = 0xf700;

/** Blanks statements, and hides the characters of `<%= … %>` that mean something to YAML. */
export function hideErb(text: string): string {
  return text.replace(TAG, (tag) =>
    tag.startsWith('<%=')
      ? tag.replace(/[:#"'\\,[\]{}\r\n]/g, (mark) => String.fromCharCode(PRIVATE_USE + mark.charCodeAt(0)))
      : tag.replace(/[^\r\n]/g, ' '),
  );
}

export function revealErb(node: YamlNode): void {
  node.key = reveal(node.key);
  if (typeof node.value === 'string') node.value = reveal(node.value);
  else node.value.forEach(revealErb);
}

function reveal(text: string): string {
  return text.replace(/[\uf700-\uf77f]/g, (mark) => String.fromCharCode(mark.charCodeAt(0) - PRIVATE_USE));
}
