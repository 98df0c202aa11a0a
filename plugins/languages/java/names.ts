import type { NameRules } from '#api';

export const names: NameRules = {
  reach: 'namespace',
  implicitThis: true,
  callsSkipVariables: true,
  overloads: true,
  commonMethods:
    /^(?:accept|add|addAll|append|apply|build|clear|close|collect|contains|equals|filter|forEach|get|getKey|getValue|hashCode|isEmpty|iterator|length|map|next|of|put|remove|run|set|size|stream|toString)$/,
  definitionLines: [
    /\b(?:class|interface|enum|record)\s.*NAME/,
    /(?:\b[A-Z]\w*|[>\]]|\b(?:void|int|long|short|byte|char|boolean|double|float))\s+NAME\s*[(=;,]/,
    /(?:^|[{};]|\b(?:public|protected|private)\b)[\sA-Z\d_,]*NAME\s*(?:[(,;{}=]|$)/,
  ],
};
