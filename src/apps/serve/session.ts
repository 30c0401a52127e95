import { randomUUID } from "node:crypto";
import { readFileSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isFolder } from "../../base/folders.js";
import { type BuildOptions, type BuildResult, build } from "../../commands/build.js";
import { isPage } from "../../formats/markdown/names.js";
import type { Options } from "../../model/options.js";
import { digestOf } from "../../project/cache.js";
import { DEFAULT_CONFIG_FILE } from "../../project/config/load.js";
import { stateFolder } from "../../project/state-folder.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { problemsOfFailure, problemsOfReport } from "./problems.js";
import { SiteServer } from "./server.js";
import { Watcher } from "./watcher.js";

export interface ServeEvents {
  built(result: BuildResult, milliseconds: number): Promise<void>;
  failed(error: unknown): Promise<void>;
  /** After the first build, be it a failure. */
  ready(url: string): void;
  remark(text: string): void;
}

/** For examples that write files with a new name each time. */
const MOST_REPEATS = 3;

function digestOfFile(path: string): string {
  try {
    return digestOf(readFileSync(path));
  } catch {
    return "";
  }
}

/** Builds, and builds again at each change, for as long as the process lives. */
class Session {
  readonly #watcher: Watcher;
  readonly #configFile: string;
  readonly #digests = new Map<string, string>();
  #latest: BuildResult | undefined;
  #revision = "";
  #changedBefore: ReadonlySet<string> = new Set();
  #repeats = 0;

  constructor(
    private readonly options: BuildOptions,
    private readonly server: SiteServer,
    private readonly events: ServeEvents,
  ) {
    this.#watcher = new Watcher(events.remark);
    this.#configFile = resolve(options.root, options.config ?? DEFAULT_CONFIG_FILE);
  }

  async run(url: string): Promise<never> {
    await this.#build();
    this.events.ready(url);
    for (;;) {
      if (!this.#callsForBuild(await this.#watcher.takeChanges())) {
        await this.#watcher.nextChange();
        this.#repeats = 0;
      }
      await this.#build();
    }
  }

  /** What changed during a build may be the work of its own examples, which must not keep it building. */
  #callsForBuild(changed: ReadonlySet<string>): boolean {
    const edited = [...changed].filter((path) => this.#isEditedSource(path));
    const isUnusual = [...changed].some((path) => !this.#changedBefore.has(path));
    this.#changedBefore = changed;
    return edited.length > 0 || (isUnusual && ++this.#repeats <= MOST_REPEATS);
  }

  #isEditedSource(path: string): boolean {
    const sources = this.#latest?.sources;
    if (!isPage(path) && path !== this.#configFile && !sources?.get(sources.relative(path))) return false;
    const before = this.#digests.get(path);
    this.#digests.set(path, digestOfFile(path));
    return this.#digests.get(path) !== before;
  }

  /** The pages may lie outside the root, or behind a link. */
  #watch(): void {
    const { root } = this.options;
    const { sources, site, config } = this.#latest ?? {};
    const pageFolders = site?.pages.map(({ file }) => dirname(sources?.realPath(file) ?? root)) ?? [];
    const folders = [root, resolve(root, config?.source ?? "."), dirname(this.#configFile), ...pageFolders];
    this.#watcher.watch(folders, new Set([this.#configFile]));
  }

  async #build(): Promise<void> {
    const start = performance.now();
    const sourceBefore = this.#latest?.config.source;
    const isFirst = this.#latest === undefined;
    this.#watch();
    try {
      const result = await build(this.options);
      this.#latest = result;
      if (isFirst || result.config.source !== sourceBefore) this.#watch();
      this.#revision = randomUUID();
      this.server.announce({ revision: this.#revision, problems: problemsOfReport(result) });
      await this.events.built(result, performance.now() - start);
    } catch (error) {
      this.server.announce({ revision: this.#revision, problems: problemsOfFailure(error) });
      await this.events.failed(error);
    }
  }
}

export async function serve(options: Options, port: number | undefined, events: ServeEvents): Promise<never> {
  if (!isFolder(options.root))
    throw new UsageError(
      `the root ${options.root} is not a folder`,
      "Give the folder that holds the project.",
    );
  const root = realpathSync.native(options.root);
  // Not the folder of `build`, which may run meanwhile, and must not get this server's address.
  const out = stateFolder(root, "serve");
  const server = new SiteServer(out);
  const url = await server.listen(port);
  const publication = { url, folder: "", kind: "unversioned" } as const;
  return new Session({ ...options, root, out, publication, formats: ["html"] }, server, events).run(url);
}
