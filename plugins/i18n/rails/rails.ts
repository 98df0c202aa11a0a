import type { I18nPattern } from '#api';
import { statusLookups, subjectLookups } from './controllers.js';
import { clues, isImplicit } from './conventions.js';
import { formLookups } from './forms.js';
import { modelLookups } from './models.js';
import { translateLookups } from './translate.js';

export const rails: I18nPattern = {
  async lookups(file, project) {
    return [
      ...(await translateLookups(file, project)),
      ...subjectLookups(file),
      ...statusLookups(file),
      ...modelLookups(file, project),
      ...formLookups(file, project),
    ];
  },
  clues,
  isImplicit,
};
