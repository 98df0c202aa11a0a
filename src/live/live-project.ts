import { setImmediate } from 'node:timers/promises';
import { Catalogs } from '../catalog/catalogs.js';
import { indexOf } from '../catalog/project-index.js';
import { type Project, projectPath } from '../project/project.js';
import { isInside } from '../project/root.js';
import type { Warning } from '../project/warnings.js';
import { Sources } from '../syntax/sources.js';
import type { Changes } from './disk/disk.js';
import { LiveFiles } from './live-files.js';
import { LiveIndex } from './live-index.js';

/** How a project is opened, which the core does not know. */
export interface ProjectHost {
  open(): Promise<Project>;
  close(project: Project): Promise<void>;
  /** Changes when the project has to be opened again, as when its configuration does. */
  setup(): string;
}

export interface LiveOptions {
  /** Read nothing outside the project's root, whatever links lead there. */
  confined?: boolean;
}

interface Opened {
  project: Project;
  files: LiveFiles;
  sources: Sources;
  setup: string;
  /** About the configuration; every answer carries them. */
  standing: Warning[];
  current?: LiveIndex;
}

/** How long preparation may keep a question waiting. */
const SLICE_MS = 3;

/** A project that stays open. Each question sees every edit that was made before it was asked. */
export class LiveProject {
  /** Unsaved texts, by real, absolute path. A change counts from the next question on. */
  readonly buffers = new Map<string, string>();
  readonly #host: ProjectHost;
  readonly #options: LiveOptions;
  #opened: Opened | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #signal: AbortSignal | undefined;
  #isClosed = false;

  constructor(host: ProjectHost, options: LiveOptions = {}) {
    this.#host = host;
    this.#options = options;
  }

  /** Known once it has been opened. */
  get root(): string | undefined {
    return this.#opened?.project.root;
  }

  /** Questions take turns, so nothing changes under one. `work` runs again if the cache proves damaged. */
  ask<T>(work: (live: LiveIndex) => Promise<T> | T, signal?: AbortSignal): Promise<T> {
    return this.#inTurn(async () => {
      signal?.throwIfAborted();
      if (this.#isClosed) throw new Error('The project is closed.');
      const live = await this.#catchUp();
      this.#signal = signal;
      try {
        const answer = await work(live);
        return live.index.catalogs.isDamaged ? await work(await this.#catchUp()) : answer;
      } finally {
        this.#signal = undefined;
      }
    });
  }

  /** Reads all code in the pauses between questions, so that no later one has to. */
  async prepare(): Promise<void> {
    const waiting = await this.ask(({ finder }) => (this.#opened?.files.preload() ? finder.codeFiles() : []));
    while (waiting.length > 0 && !this.#isClosed) {
      await this.#inTurn(async () => {
        const live = this.#opened?.current;
        if (!live) waiting.length = 0;
        for (const end = Date.now() + SLICE_MS; live && waiting.length > 0 && Date.now() < end;)
          await live.finder.find([], waiting.splice(-1));
      });
      await setImmediate();
    }
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#inTurn(() => this.#release());
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #catchUp(): Promise<LiveIndex> {
    try {
      const setup = this.#host.setup();
      if (this.#opened?.setup !== setup) await this.#release();
      const opened = (this.#opened ??= await this.#open(setup));
      const { project, files, sources, current } = opened;
      project.warnings.clear();
      const changes = await files.catchUp(this.#buffersIn(project));
      const live =
        current && !changes && !current.index.catalogs.isDamaged
          ? current
          : new LiveIndex(await indexOf(project, sources, await currentCatalogs(opened, changes)));
      const problems = live.index.catalogs.files.flatMap((catalog) => catalog.problems ?? []);
      for (const warning of [...opened.standing, ...problems]) project.warnings.add(warning);
      return (opened.current = live);
    } catch (error) {
      // Changes that were taken in only in part would be lost.
      await this.#release();
      throw error;
    }
  }

  #buffersIn(project: Project): Map<string, string> {
    const own = [...this.buffers].filter(([file]) => isInside(project.root, file));
    return new Map(own.map(([file, text]) => [projectPath(project, file), text]));
  }

  async #open(setup: string): Promise<Opened> {
    const plain = await this.#host.open();
    const files = new LiveFiles(plain, this.#options.confined ?? false);
    const project: Project = {
      ...plain,
      files,
      progress: (...step) => {
        this.#signal?.throwIfAborted();
        return plain.progress(...step);
      },
    };
    return { project, files, sources: new Sources(project), setup, standing: project.warnings.list() };
  }

  async #release(): Promise<void> {
    const opened = this.#opened;
    this.#opened = undefined;
    opened?.files.close();
    opened?.current?.index.catalogs.close();
    if (opened) await this.#host.close(opened.project);
  }
}

async function currentCatalogs(opened: Opened, changes: Changes | undefined): Promise<Catalogs> {
  const { project, sources, current } = opened;
  const earlier = current?.index.catalogs;
  if (!earlier) return Catalogs.load(project, sources);
  const { has } = await project.files.list();
  const isTouched = changes?.isListingStale || changes?.paths.some((path) => !has(path) || earlier.dependsOn(path));
  if (!isTouched && !earlier.isDamaged) return earlier;
  // From here on they are no longer this project's to close.
  opened.current = undefined;
  if (earlier.isDamaged) earlier.close();
  return Catalogs.load(project, sources, !earlier.isDamaged && earlier);
}
