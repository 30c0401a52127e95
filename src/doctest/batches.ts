// Which sessions run, and which of them share an interpreter.

import { posix } from "node:path";
import { groupBy } from "../base/collections.js";
import type { Driver } from "../model/language.js";
import { globMatcher } from "../project/globs.js";
import type { Project } from "../project/project.js";
import { compareText, TURNED_OFF } from "../text/diagnostics/diagnostic.js";
import { driverFor, type Job } from "./lane.js";
import { isRecordOfReleases } from "./past-releases.js";
import { isPrelude, type Session, timeoutOf } from "./sessions.js";

/** Sessions that run in order in one interpreter: the blocks of a page, or the docstrings of a module. */
export type Batch = [Session, ...Session[]];

const drivers = new WeakMap<Project, Map<string, Driver>>();

/** For what a driver can do. Choosing one may read files, so it is done once for each language. */
export function driverOf({ doctests: [{ block, support }] }: Session, project: Project): Driver {
  const known = drivers.get(project) ?? new Map<string, Driver>();
  const driver = known.get(block.language) ?? driverFor({ support }, project.pool);
  drivers.set(project, known.set(block.language, driver));
  return driver;
}

/** Marks the sessions that the options or the configuration keep from running. */
export async function holdBack(sessions: readonly Session[], project: Project): Promise<Session[]> {
  const { config, options, sources, root } = project;
  const excluded = await globMatcher(config.doctest.exclude);
  const rootPath = sources.relative(root);
  const reasonFor = (session: Session): string | undefined => {
    const [{ block, host }] = session.doctests;
    const paths = [host, block.text.file].map(({ path }) => posix.relative(`/${rootPath}`, `/${path}`));
    if (options.doctest === false) return TURNED_OFF;
    if (paths.some((path) => excluded(path))) return "is in a file that doctest.exclude names";
    if (!session.guarded || session.steps.length === 0) return undefined;
    if (config.doctest.inferred === "off") return "was not run, since doctest.inferred is off";
    if (config.doctest.inferred === "warn" && block.origin === "page" && paths.some(isRecordOfReleases))
      return "is in a file that, by its name, describes past releases";
    if (driverOf(session, project).guards) return undefined;
    return `is not marked as a doctest, and ${block.language} examples cannot be kept from changing files`;
  };
  return sessions.map((session) => {
    const heldBack = reasonFor(session);
    return heldBack === undefined ? session : { ...session, heldBack, steps: [] };
  });
}

const fileOf = ({ doctests: [{ block, host }], use }: Session): string =>
  use?.file ?? (block.origin === "page" ? host : block.text.file).path;

/** A driver that knows nothing of scopes has one namespace and one `data`, which suits only a page's plain blocks. */
function batchKey(session: Session, project: Project): unknown {
  if (project.config.doctest.isolate || session.steps.length === 0) return session;
  const { language, origin, options, sessionData } = session.doctests[0].block;
  const key = [language, origin, fileOf(session)];
  if (driverOf(session, project).knowsScopes) return JSON.stringify(key);
  return origin === "page" && options.name === undefined ? JSON.stringify([...key, sessionData]) : session;
}

/** A docstring may rely on what another one leaves behind, so the order is that of the language's own tool. */
function inToolOrder(batch: Batch): Batch {
  const [{ block, support }] = batch[0].doctests;
  if (block.origin !== "code" || !support.sortKey) return batch;
  const keyOf = (session: Session): string =>
    support.sortKey?.(
      session.use ?? { file: fileOf(session), owner: session.doctests[0].block.owner ?? "" },
    ) ?? "";
  return batch.sort((a, b) => compareText(keyOf(a), keyOf(b)));
}

export function batchesOf(sessions: readonly Session[], project: Project): Batch[] {
  const batches = groupBy(sessions, (session) => batchKey(session, project));
  return [...batches.values()].filter((batch) => !batch.every(isPrelude)).map(inToolOrder);
}

export function jobOf(batch: Batch, project: Project): Job {
  const [{ block, support }] = batch[0].doctests;
  return {
    language: block.language,
    support,
    file: project.sources.absolute(fileOf(batch[0])),
    origin: block.origin,
    data: block.sessionData,
    scopes: batch.map(({ doctests: [{ block: first }], use }) => ({
      name: first.options.name,
      owner: use?.owner ?? first.owner,
      data: first.sessionData,
    })),
    steps: batch.flatMap(({ steps, guarded }, scope) =>
      steps.map(({ doctest, example, code }) => ({
        code,
        mode: example ? ("example" as const) : ("script" as const),
        data: example?.data,
        scope,
        guarded: guarded || undefined,
        timeout: timeoutOf(doctest, project),
      })),
    ),
  };
}
