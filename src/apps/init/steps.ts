// The steps that let a project's own code run on a fresh runner.
import { field, parseJson } from "../../base/untyped.js";
import type { Config } from "../../model/config/schema.js";
import { hereOrAtTop, runStep as run, type WorkflowStep } from "../../model/init.js";
import type { Survey } from "./survey.js";

export type Step = WorkflowStep;

const COREPACK = "npm install --global --force corepack";
const LOCK_FILES = [
  { file: "pnpm-lock.yaml", tool: "pnpm", install: [COREPACK, "pnpm install --frozen-lockfile"] },
  { file: "yarn.lock", tool: "yarn", install: [COREPACK, "yarn install --frozen-lockfile"] },
  { file: "bun.lock", tool: "bun", install: ["bun install --frozen-lockfile"] },
  { file: "bun.lockb", tool: "bun", install: ["bun install --frozen-lockfile"] },
  { file: "package-lock.json", tool: "npm", install: ["npm ci"] },
  { file: "npm-shrinkwrap.json", tool: "npm", install: ["npm ci"] },
];
const NO_LOCK_FILE = { file: "package.json", tool: "npm", install: ["npm install"] };

async function nodeSteps(survey: Survey): Promise<Step[]> {
  const manifest = parseJson(await survey.text("package.json"));
  const entryPoints = JSON.stringify([field(manifest, "main"), field(manifest, "exports")]);
  const needsBuild =
    field(field(manifest, "scripts"), "build") && /"(\.\/)?(dist|build|lib|out)\//.test(entryPoints);
  const hasDependencies = ["dependencies", "devDependencies", "peerDependencies", "workspaces"].some(
    (key) => Object.keys(field(manifest, key) ?? {}).length > 0,
  );
  const lockIn = (folder: string) => LOCK_FILES.find(({ file }) => survey.has(folder + file));
  const [own, shared] = [lockIn(""), lockIn("/")];
  // The action brings its own Node.js, which is enough for code that depends on nothing.
  if (manifest === undefined || !(needsBuild || hasDependencies || own)) return [];
  const { tool, install } = own ?? shared ?? NO_LOCK_FILE;
  const versionFile = [".nvmrc", ".node-version"].flatMap(hereOrAtTop).find((name) => survey.has(name));
  return [
    {
      uses: "actions/setup-node@v6",
      with: versionFile ? { "node-version-file": survey.pathOf(versionFile) } : { "node-version": "lts/*" },
    },
    ...(tool === "bun" ? [{ uses: "oven-sh/setup-bun@v2" }] : []),
    ...install.map((command) => run(command, shared && !own ? "" : survey.rootPath)),
    ...(needsBuild ? [run(`${tool} run build`, survey.rootPath)] : []),
  ];
}

function juliaSteps(survey: Survey, hasDoctests: boolean): Step[] {
  const hasProject = (folder: string) =>
    ["Project.toml", "JuliaProject.toml"].some((name) => survey.has(folder + name));
  const [isPackage, hasDocs] = [hasProject(""), hasProject("docs/")];
  if (!isPackage && !hasDocs && !hasDoctests) return [];
  const develop = isPackage && hasDocs ? 'Pkg.develop(path="."); ' : "";
  const instantiate = `julia --project=${hasDocs ? "docs" : "."} -e 'using Pkg; ${develop}Pkg.instantiate()'`;
  return [
    { uses: "julia-actions/setup-julia@v2", with: { version: "1" } },
    ...(isPackage || hasDocs ? [run(instantiate, survey.rootPath)] : []),
  ];
}

function debianSteps(needsGap: boolean, { format, latex }: Config): Step[] {
  const needsTex = format.includes("latex") && latex.platform === "native";
  const packages = [
    ...(needsGap ? ["gap-core"] : []),
    ...(needsTex ? ["texlive-luatex", "texlive-latex-extra", "fonts-dejavu"] : []),
  ];
  const install = `sudo apt-get install -y --no-install-recommends ${packages.join(" ")}`;
  return packages.length > 0 ? [{ run: "sudo apt-get update" }, { run: install }] : [];
}

export async function setupSteps(survey: Survey): Promise<Step[]> {
  const languages = await survey.doctestLanguages();
  const own = await Promise.all(
    survey.project.languages.all.map(
      (each) => each.initSteps?.(survey.contextFor(languages.has(each.name))) ?? [],
    ),
  );
  return [
    ...debianSteps(languages.has("gap") || survey.has("PackageInfo.g"), survey.project.config),
    ...(await nodeSteps(survey)),
    ...own.flat(),
    ...juliaSteps(survey, languages.has("julia")),
  ];
}
