import type { SourceFile } from '#api';
import type { Project } from '../project/project.js';

/** The syntax of the project's files. */
export class Sources {
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  async get(path: string): Promise<SourceFile | undefined> {
    throw new Error(`No syntax engine for ${path} in ${this.#project.root}`);
  }
}
