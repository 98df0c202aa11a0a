import type { NameRules } from '#api';

export const names: NameRules = {
  reach: 'file',
  moduleSeparator: '::',
  openTypes: true,
  transparentTypes: ['Box', 'Rc', 'Arc', 'Cow', 'Pin', 'Option', 'Result', 'RefCell', 'Mutex', 'RwLock'],
  forwarders: [
    'unwrap',
    'expect',
    'clone',
    'as_ref',
    'as_mut',
    'borrow',
    'borrow_mut',
    'lock',
    'map_err',
    'context',
    'with_context',
  ],
  commonMethods:
    /^(?:as_ref|as_str|clone|collect|contains|default|expect|filter|fmt|from|get|insert|into|is_empty|iter|join|len|lock|map|new|next|push|read|to_string|unwrap|write)$/,
  definitionLines: [
    /\b(?:fn|struct|enum|union|trait|type|mod|const|static|mut|macro_rules!)\s+NAME/,
    /^\s*NAME\s*(?:[,({=]|$)/,
  ],
};
