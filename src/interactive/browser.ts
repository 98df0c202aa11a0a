import type { LiveIndex } from '../live/live-index.js';
import type { LiveProject } from '../live/live-project.js';
import { type ColorChoice, createTheme, type Theme } from '../output/theme.js';
import { messageOf } from '../project/errors.js';
import type { SearchOptions } from '../search/types.js';
import { openInEditor } from './editor.js';
import { Results } from './results.js';
import { Screen } from './screen.js';
import { type Input, Terminal } from './terminal.js';

export interface BrowseOptions {
  query: string;
  search: SearchOptions;
  color: ColorChoice;
}

/** A pause in the typing. */
const AFTER_KEY_MS = 40;
const LOOK_FOR_EDITS_MS = 1000;
const INTERRUPTED = 130;

/** Results that follow the typing, and the keys that walk them. */
export class Browser {
  readonly #project: LiveProject;
  readonly #options: BrowseOptions;
  readonly #screen = new Screen();
  readonly #terminal: Terminal;
  #query: string;
  #results: Results;
  #notice: string | undefined;
  #timer: NodeJS.Timeout | undefined;
  #search = new AbortController();
  /** Keys act in order, each on the results of what was typed before it. */
  #actions: Promise<void> = Promise.resolve();
  #isDrawDue = false;
  #quit: (status: number) => void = () => undefined;

  private constructor(project: LiveProject, options: BrowseOptions, results: Results) {
    this.#project = project;
    this.#options = options;
    this.#query = options.query;
    this.#results = results;
    this.#terminal = new Terminal(
      (input) => this.#onInput(input),
      () => this.#redraw(),
    );
  }

  /** Gives the exit status. A project that cannot be opened is an error before the screen is taken. */
  static async run(project: LiveProject, options: BrowseOptions): Promise<number> {
    const empty = await project.ask((live) => Results.of(live, '', {}, themeOf(live, options.color)));
    const browser = new Browser(project, options, empty);
    const ended = new Promise<number>((resolve) => (browser.#quit = resolve));
    browser.#terminal.take();
    browser.#searchAfter(0);
    const status = await ended;
    clearTimeout(browser.#timer);
    browser.#search.abort();
    browser.#terminal.release();
    return status;
  }

  #onInput(input: Input): void {
    if ('text' in input) return this.#type(this.#query + input.text);
    switch (input.key) {
      case 'backspace':
        return this.#type(this.#query.replace(/.$/su, ''));
      case 'ctrl+w':
      case 'alt+backspace':
        return this.#type(this.#query.slice(0, this.#query.trimEnd().lastIndexOf(' ') + 1));
      case 'ctrl+u':
        return this.#type('');
      case 'ctrl+z':
        return this.#terminal.suspend();
      case 'ctrl+c':
        return this.#quit(INTERRUPTED);
      case 'escape':
      case 'ctrl+d':
        return this.#quit(0);
      default:
        this.#actions = this.#actions.then(() => this.#reporting(() => this.#act(input.key)));
    }
  }

  async #act(key: string): Promise<void> {
    if (this.#results.query !== this.#query) await this.#searchNow();
    const { outline } = this.#results;
    const page = this.#screen.pageSize;
    const steps = {
      up: -1,
      'ctrl+p': -1,
      down: 1,
      'ctrl+n': 1,
      pageup: -page,
      pagedown: page,
      home: -Infinity,
      end: Infinity,
    }[key];
    const item = outline.selected?.item;
    this.#notice = undefined;
    if (steps) outline.move(steps);
    else if (key === 'left') outline.stepOut();
    else if (item && (key === 'right' || key === 'tab')) {
      await this.#project.ask(async (live) => {
        await this.#results.fill(this.#results.outline.selected?.item ?? item, live);
        this.#results.outline.stepIn();
      });
    } else if (item && (key === 'return' || key === 'enter')) {
      this.#terminal.release();
      await openInEditor(item.place).finally(() => this.#terminal.take());
      this.#searchAfter(0);
    }
  }

  #type(query: string): void {
    this.#query = query;
    this.#search.abort();
    this.#searchAfter(AFTER_KEY_MS);
    this.#redraw();
  }

  #searchAfter(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#searchNow(), delay).unref();
  }

  /** Also keeps the results true while files change. */
  async #searchNow(): Promise<void> {
    clearTimeout(this.#timer);
    if (this.#search.signal.aborted) this.#search = new AbortController();
    const [query, { signal }] = [this.#query, this.#search];
    await this.#project
      .ask((live) => this.#update(live, query, signal), signal)
      .catch((error: unknown) => {
        if (signal.aborted) return;
        this.#results = this.#results.emptied(query);
        this.#notice = messageOf(error);
        this.#redraw();
      });
    if (!signal.aborted) this.#searchAfter(LOOK_FOR_EDITS_MS);
  }

  async #update(live: LiveIndex, query: string, signal: AbortSignal): Promise<void> {
    const before = this.#results;
    if (before.query === query && before.live === live) return;
    const results = await Results.of(live, query, this.#options.search, themeOf(live, this.#options.color));
    if (before.query === query) await results.takeOver(before);
    if (signal.aborted) return;
    this.#results = results;
    this.#notice = results.warning;
    this.#redraw();
  }

  async #reporting(work: () => Promise<void>): Promise<void> {
    await work().catch((error: unknown) => (this.#notice = messageOf(error)));
    this.#redraw();
  }

  /** A paste is many keys, and one frame. */
  #redraw(): void {
    if (this.#isDrawDue) return;
    this.#isDrawDue = true;
    setImmediate(() => {
      this.#isDrawDue = false;
      const { query, summary, outline, source, theme } = this.#results;
      const status = query === this.#query ? summary : 'searching…';
      const state = { query: this.#query, status, notice: this.#notice, outline, source, theme };
      this.#terminal.draw(this.#screen.frame(state, this.#terminal.size));
    });
  }
}

/** Without links, since a line that is cut would leave one open. */
function themeOf({ index }: LiveIndex, color: ColorChoice): Theme {
  const theme = createTheme(color, index.project.settings.colors);
  return { ...theme, place: (file, line) => `${theme.path(file)}:${theme.line(String(line))}` };
}
