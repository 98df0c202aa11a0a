import type { NameRules } from '#api';

export const names: NameRules = {
  reach: 'file',
  implicitThis: true,
  openTypes: true,
  transparentTypes: ['Future', 'FutureOr'],
  commonMethods: /^(?:add|addAll|any|call|contains|dispose|forEach|listen|map|of|remove|then|toList|toString|where)$/,
  definitionLines: [
    /\b(?:class|mixin|enum|extension|typedef|[gs]et|const|final|factory)\s.*NAME/,
    /(?:^|[\w>?){};]\s)\s*(?:\w+\.)?NAME\s*(?:[(<,;]|$)/,
  ],
};
