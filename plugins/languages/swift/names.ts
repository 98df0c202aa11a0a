import type { NameRules } from '#api';

export const names: NameRules = {
  reach: 'namespace',
  implicitThis: true,
  overloads: true,
  openTypes: true,
  constructors: ['init'],
  privateMark: /private\b/,
  commonMethods:
    /^(?:append|async|compactMap|contains|decode|encode|filter|first|forEach|init|insert|joined|map|reduce|remove|removeAll|sorted)$/,
  definitionLines: [
    /\b(?:func|class|struct|enum|actor|protocol|extension|typealias|let|var)\s+[\w.`]*NAME/,
    /\bcase\s.*NAME|(?:^|\b(?:public|private|fileprivate|internal|override|required|convenience)\b|[{};])\s*NAME[?!]?\s*[(<{]/,
  ],
};
