import type { NameRules } from '#api';

export const names: NameRules = {
  reach: 'namespace',
  callsSkipVariables: true,
  constructors: ['__construct'],
  commonMethods: /^(?:add|all|count|each|filter|find|first|format|get|has|make|map|push|set|toArray|where|with)$/,
  definitionLines: [/\b(?:function|class|trait|interface|enum|case)[\s&]+NAME/, /\bconst\s.*NAME|^\s*NAME\s*=/],
};
