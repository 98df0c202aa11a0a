import type { NameRules } from '#api';

export const names: NameRules = {
  reach: 'namespace',
  implicitThis: true,
  overloads: true,
  openTypes: true,
  transparentTypes: ['unique_ptr', 'shared_ptr', 'weak_ptr', 'optional', 'reference_wrapper'],
  forwarders: ['get', 'lock', 'value'],
  unseen: 'namespaces',
  // What is `static inline` stands in a header, for all who include it.
  privateMark: /^(?!.*inline).*\bstatic\b/is,
  commonMethods:
    /^(?:at|back|begin|c_str|clear|count|data|emplace_back|empty|end|erase|find|front|get|insert|length|push_back|reset|resize|size|str|swap)$/,
  definitionLines: [
    /\b(?:define|struct|class|union|enum|typedef|using)\b.*NAME/,
    /(?:^|[{};])\s*(?:[\w:<>,[\]]+[\s*&]+)+[\w:<>]*NAME\s*[(=[]/,
    /^[\w:<>*]*NAME|^\s*(?:~?NAME\s*(?:[,=}/]|$)|NAME\s*\(.*[^;\s]\s*$)|}[\s*]*NAME/,
  ],
};
