import type { Language } from '#api';

/** A method goes by the first word of its selector. */
export const objc: Language = {
  patterns: {
    definitions: [/^[-+] ?\([^\n]{1,120}?\) ?(\w+)/m, /^\w[\w *]{0,80}[ *](\w{1,80})\([^\n;]{0,200}$/m],
    calls: [/\b(?!(?:if|for|while|switch|return|sizeof)\b)([a-zA-Z_]\w*)\(/, /(?:\[[\w.]{1,80}|\]) ([a-z]\w*)[:\]]/],
    comments: [/\/\/.*/, /\/\*[^]*?(?:\*\/|$)/],
  },
};
