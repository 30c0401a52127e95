import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describeSystemError, UserError } from "../../base/errors.js";
import { withTemporaryFolder } from "../../base/folders.js";
import { endTree, startTree } from "../../base/process-tree.js";
import type { Config } from "../../model/config/schema.js";

export const INSTALL_TEX =
  "On Debian or Ubuntu, install texlive-luatex, texlive-latex-extra and fonts-dejavu.";

const FLAGS = [
  "-no-shell-escape",
  "-nosocket",
  "-interaction=nonstopmode",
  "-halt-on-error",
  "-file-line-error",
];
/** TeX's own settings: no files outside its folder and its installation, and no wrapped lines in the log. */
const TEX_SETTINGS = { openin_any: "p", openout_any: "p", max_print_line: "10000" };
const OUTPUT_KEPT = 4000;

export interface Job {
  /** The `.tex` file's name, without its ending. */
  name: string;
  files: ReadonlyMap<string, string | Uint8Array>;
  settings: Config["latex"];
  env: Record<string, string>;
}

interface Ending {
  ending: "done" | "failed" | "timeout";
  /** The end of what the program printed. */
  output: string;
}

export interface Compilation extends Ending {
  pdf: Buffer | undefined;
  log: string | undefined;
}

function dockerCommand(folder: string, image: string): string[] {
  // Files that the container writes must be ours to remove.
  const user = process.getuid ? ["--user", `${process.getuid()}:${process.getgid?.()}`] : [];
  const variables = Object.entries({ ...TEX_SETTINGS, HOME: "/work", TEXMFVAR: "/work/texmf-var" });
  return [
    ...["docker", "run", "--rm", "--name", basename(folder), "--network", "none", ...user],
    ...["--volume", `${folder}:/work`, "--workdir", "/work"],
    ...variables.flatMap(([name, value]) => ["--env", `${name}=${value}`]),
    image,
  ];
}

async function runOnce(
  folder: string,
  flags: readonly string[],
  { name, settings, env }: Job,
): Promise<Ending> {
  const inDocker = settings.platform === "docker";
  const prefix = inDocker ? dockerCommand(folder, settings.image) : [];
  const [program = "", ...args] = [...prefix, "lualatex", ...FLAGS, ...flags, `${name}.tex`];
  const child = startTree(program, args, { cwd: folder, env: { ...env, ...TEX_SETTINGS } });
  // A container outlives the client that started it.
  const stopContainer = () =>
    inDocker && spawnSync("docker", ["kill", basename(folder)], { env, timeout: 10_000 });
  let output = "";
  let timedOut = false;
  const timer = setTimeout(
    () => {
      timedOut = true;
      stopContainer();
      endTree(child);
    },
    Math.min(settings.timeout * 1000, 2 ** 31 - 1),
  );
  process.on("exit", stopContainer);
  child.stdin.on("error", () => undefined).end();
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (chunk: string) => {
      output = (output + chunk).slice(-OUTPUT_KEPT);
    });
  }
  try {
    const [status] = await once(child, "close");
    return { ending: timedOut ? "timeout" : status === 0 ? "done" : "failed", output };
  } catch (error) {
    const install = inDocker ? "Install Docker." : INSTALL_TEX;
    throw new UserError(
      `cannot start ${program} to make the PDF: ${describeSystemError(error)}`,
      `${install} Or set latex.platform to none, for the .tex alone.`,
    );
  } finally {
    clearTimeout(timer);
    process.off("exit", stopContainer);
    endTree(child);
  }
}

/** Runs LuaLaTeX in a new folder that holds only the job's files. */
export const compile = (job: Job): Promise<Compilation> =>
  withTemporaryFolder("latex", (folder) => compileIn(folder, job));

async function compileIn(folder: string, job: Job): Promise<Compilation> {
  const read = (ending: string): Buffer | undefined => {
    const path = join(folder, job.name + ending);
    return existsSync(path) ? readFileSync(path) : undefined;
  };

  for (const [path, content] of job.files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  // The first run only gathers the contents and the widths of tables.
  const first = await runOnce(folder, ["-draftmode"], job);
  const last = first.ending === "done" ? await runOnce(folder, [], job) : first;
  return { ...last, pdf: last.ending === "done" ? read(".pdf") : undefined, log: read(".log")?.toString() };
}
