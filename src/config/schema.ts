import * as z from 'zod';
import { normalizeLocale } from '#api';
import { DEPTH, RULES } from './settings.js';
import { patternFault } from './pattern.js';
import { styleFault } from './style.js';

// The one definition of the configuration: the validator, the types and the JSON Schema all come from it.

const text = z.string().min(1);
const texts = z.array(text);

function checked(faultOf: (value: string) => string | undefined) {
  return text.superRefine((value, context) => {
    const message = faultOf(value);
    if (message) context.addIssue({ code: 'custom', message });
  });
}

const regexes = z.array(checked((source) => patternFault(source, 0)));
const regexesWithGroup = z.array(checked((source) => patternFault(source, 1)));
const style = checked(styleFault);
const locale = text
  .trim()
  .regex(/^[A-Za-z][\w@+-]*(?:\.[\w@-]+)?$/, 'must be a locale, such as en or pt-BR')
  .overwrite((value) => normalizeLocale(value) ?? value);

const catalog = z.object({
  glob: text.describe('The files, relative to this configuration.'),
  format: text.describe('The id of a format. Default: by the ending of the name.').optional(),
  locale: locale.describe('Default: what the path tells.').optional(),
  namespace: text.describe('Default: what the path tells.').optional(),
});

const helper = z.object({
  name: text.describe('`tr` fits `tr(...)` and `any.tr(...)`; `Lang.get` fits only that receiver.'),
  argument: z
    .union([z.int().min(1), text])
    .describe('Where the key is: a position, from 1, or the name of a keyword argument or attribute. Default: 1.')
    .optional(),
  prefix: text.describe('What the helper puts before the key.').optional(),
  namespace: text.describe('The namespace in which the helper looks.').optional(),
});

const helpers = z.array(z.union([text, helper])).describe('Functions that look a key up.');

const patternTable = z.object({
  patterns: regexesWithGroup.describe('Regular expressions whose group 1 is the key, quoted or not.').optional(),
  helpers: helpers.optional(),
  languages: texts.describe('Default: the language that the table is named after, else all.').optional(),
});

const languageTable = z.object({
  extensions: texts.min(1).describe('Endings of file names.'),
  definitions: regexesWithGroup.describe('Group 1 is the name of a function that is defined.').optional(),
  calls: regexesWithGroup.describe('Group 1 is the name of a function that is called.').optional(),
  comments: regexes.describe('Each match is a comment.').optional(),
});

const colors = z.object({
  match: style,
  key: style,
  path: style,
  line: style,
  name: style,
  heading: style,
  possible: style,
  muted: style,
  warning: style,
});

const check = z.object({
  rules: z.array(z.enum(RULES)).describe('The rules to run. Default: all.'),
  fail_on: z.array(z.enum(RULES)).describe('Also fail on these: `untranslated` and `fuzzy` otherwise only report.'),
  locales: texts.describe('The locales to judge. Default: all.'),
  ignore: texts.describe('Globs of keys to leave out; `*` stands for any text.'),
});

export const configSchema = z
  .object({
    $schema: z.string().describe('For editors; cs ignores it.'),
    source_locale: locale.describe('The locale that the others are translated from. Default: guessed.'),
    catalogs: z.array(z.union([text, catalog])).describe('Translation files besides those that cs finds.'),
    exclude: texts.describe('Words of a path, or globs, that keep code out of every search.'),
    depth: z
      .int()
      .min(DEPTH.least)
      .max(DEPTH.most)
      .describe(`How many calls deep a trace goes. Default: ${DEPTH.usual}.`),
    helpers,
    patterns: z.record(z.string(), patternTable).describe('Your own ways to look a key up, in named tables.'),
    extensions: z.record(z.string(), text).describe('The language for an ending of a file name.'),
    languages: z.record(z.string(), languageTable).describe('Languages that have no grammar, by id.'),
    colors: colors.partial().describe('Styles of the output by role, such as `bold red`.'),
    check: check.partial().describe('Settings of `cs check`.'),
    plugins: texts.describe('npm names, files and folders. Those of a repository run only after `cs config trust`.'),
    options: z.record(z.string(), z.record(z.string(), z.unknown())).describe('Options for each plugin, by its name.'),
    disable: texts.describe('Names of plugins, or ids of their members, that are switched off.'),
  })
  .partial()
  .meta({ title: 'Configuration of cs' });

export type Config = z.infer<typeof configSchema>;
export type Helper = z.infer<typeof helper>;
export type PatternTable = z.infer<typeof patternTable>;
export type LanguageTable = z.infer<typeof languageTable>;

export function jsonSchema(): object {
  return z.toJSONSchema(configSchema, { target: 'draft-7' });
}
