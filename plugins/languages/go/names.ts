import type { NameRules } from '#api';

export const names: NameRules = {
  reach: 'folder',
  openTypes: true,
  structuralTypes: true,
  commonMethods: /^(?:Add|Bytes|Close|Done|Err|Error|Errorf|Get|Len|Lock|Read|Reset|Run|Set|String|Unlock|Wait|Write)$/,
  definitionLines: [/\b(?:func|type|const|var)\b.*NAME/, /^\s*(?:\w+,\s*)*NAME(?:[\s(,[]|$)|\{\s*NAME\(/],
};
