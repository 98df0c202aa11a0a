import { statSync } from 'node:fs';
import { join } from 'node:path';
import { findProjectConfig, findUserConfig } from '../config/find.js';
import { type LiveOptions, LiveProject } from '../live/live-project.js';
import { existingPath } from '../project/root.js';
import { userFolder } from '../project/user-folders.js';
import { closeProject, openProject, type ProjectOptions } from './open.js';

/** Where installing a plugin, or trusting a project's plugins, leaves a trace. */
const PLUGIN_RECORDS = ['package.json', 'trust'];

/** A project that stays open, and is opened again when its configuration or the user's plugins change. */
export function openLive(options: ProjectOptions, live?: LiveOptions): LiveProject {
  const setup = () => {
    const path = existingPath(options.cwd ?? '.', options.paths?.[0] ?? '.');
    const data = userFolder('data');
    const records =
      data && PLUGIN_RECORDS.map((name) => statSync(join(data, name), { throwIfNoEntry: false })?.ctimeMs);
    return JSON.stringify([findUserConfig(), findProjectConfig(path), records]);
  };
  return new LiveProject({ open: () => openProject(options), close: closeProject, setup }, live);
}
