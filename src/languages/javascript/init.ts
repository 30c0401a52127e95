import { field, parseJson } from "../../base/untyped.js";
import { hereOrAtTop, type InitContext, runStep, type WorkflowStep } from "../../model/init.js";
import { LOCK_FILES } from "./lock-files.js";

const COREPACK = "npm install --global --force corepack";
/** How each package manager installs just what its lock file says. */
const INSTALL = {
  pnpm: [COREPACK, "pnpm install --frozen-lockfile"],
  yarn: [COREPACK, "yarn install --frozen-lockfile"],
  bun: ["bun install --frozen-lockfile"],
  npm: ["npm ci"],
};

export async function nodeSteps(project: InitContext): Promise<WorkflowStep[]> {
  const manifest = parseJson(await project.text("package.json"));
  const entryPoints = JSON.stringify([field(manifest, "main"), field(manifest, "exports")]);
  const needsBuild =
    field(field(manifest, "scripts"), "build") && /"(\.\/)?(dist|build|lib|out)\//.test(entryPoints);
  const hasDependencies = ["dependencies", "devDependencies", "peerDependencies", "workspaces"].some(
    (key) => Object.keys(field(manifest, key) ?? {}).length > 0,
  );
  const lockIn = (folder: string) => LOCK_FILES.find(({ file }) => project.has(folder + file));
  const [own, shared] = [lockIn(""), lockIn("/")];
  // The action brings its own Node.js, which is enough for code that depends on nothing.
  if (manifest === undefined || !(needsBuild || hasDependencies || own)) return [];
  const tool = (own ?? shared)?.tool;
  const versionFile = [".nvmrc", ".node-version"].flatMap(hereOrAtTop).find((name) => project.has(name));
  return [
    {
      uses: "actions/setup-node@v6",
      with: versionFile ? { "node-version-file": project.pathOf(versionFile) } : { "node-version": "lts/*" },
    },
    ...(tool === "bun" ? [{ uses: "oven-sh/setup-bun@v2" }] : []),
    ...(tool ? INSTALL[tool] : ["npm install"]).map((command) =>
      runStep(command, shared && !own ? "" : project.rootPath),
    ),
    ...(needsBuild ? [runStep(`${tool ?? "npm"} run build`, project.rootPath)] : []),
  ];
}
