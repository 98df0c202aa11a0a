import { builtInPlugins } from '../../plugins/built-in.generated.js';
import { DEFAULT_SETTINGS, type Settings } from '../config/settings.js';
import type { Warnings } from '../project/warnings.js';
import { Registry } from '../registry/registry.js';

export interface Environment {
  settings: Settings;
  registry: Registry;
}

/** The settings and plugins in force for a searched path. */
export async function loadEnvironment(_path: string, warnings: Warnings): Promise<Environment> {
  const sources = builtInPlugins.map((plugin) => ({ plugin, origin: 'built-in' as const }));
  return { settings: DEFAULT_SETTINGS, registry: new Registry(sources, warnings) };
}
