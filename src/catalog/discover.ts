import type { CatalogPlace, FormatPlugin, ProjectFiles } from '#api';
import { lastEnding } from '../files/paths.js';
import { globMatcher } from '../files/scope.js';
import type { Project } from '../project/project.js';
import { addTo } from '../util/collections.js';

/** A file that may be a catalog, with the formats to try on it. */
export interface Candidate {
  path: string;
  readings: { format: FormatPlugin; place: CatalogPlace }[];
}

/** Asks the formats, and the configuration, about every path. */
export async function discoverCatalogs({ registry, settings }: Project, listing: ProjectFiles): Promise<Candidate[]> {
  const formatsByEnding = new Map<string, FormatPlugin[]>();
  for (const format of registry.formats) {
    for (const ending of new Set(format.extensions.map(lastEnding))) addTo(formatsByEnding, ending, format);
  }
  const configured = await Promise.all(
    settings.catalogs.map(async ({ glob, ...setting }) => ({ ...setting, fits: await globMatcher([glob]) })),
  );
  const locate = (format: FormatPlugin, path: string) => {
    try {
      return format.locate(path, listing);
    } catch (error) {
      registry.reportFailure(format, error);
      return undefined;
    }
  };

  const candidates: Candidate[] = [];
  for (const path of listing.paths) {
    const setting = configured.find(({ fits }) => fits(path));
    const formats = setting?.format
      ? registry.formats.filter(({ id }) => id === setting.format)
      : formatsByEnding.get(lastEnding(path));
    if (!formats) continue;
    const readings: Candidate['readings'] = [];
    for (const format of formats) {
      const place = locate(format, path);
      if (setting)
        readings.push({
          format,
          place: { locale: setting.locale ?? place?.locale, namespace: setting.namespace ?? place?.namespace },
        });
      else if (place) readings.push({ format, place });
    }
    if (readings.length > 0) candidates.push({ path, readings });
  }
  return candidates;
}
