// The steps that install a Python project as it installs itself: with uv, Poetry or pip.
import { field } from "../../base/untyped.js";
import { hereOrAtTop, type InitContext, runStep, type WorkflowStep } from "../../model/init.js";
import { type Needs, needsOf } from "./needs.js";
import { readToml } from "./project-files.js";

const each = (option: string, names: readonly string[]): string[] => names.map((name) => `${option} ${name}`);

/** docmend takes the first `python3` on the path. */
const onPath = (environment: string, folder: string): WorkflowStep =>
  runStep(`echo "${environment}/bin" >> "$GITHUB_PATH"`, folder);

function setUpPython(project: InitContext, manifest: unknown): WorkflowStep {
  const versions = String(field(field(manifest, "project"), "requires-python"));
  const file = hereOrAtTop(".python-version").find((name) => project.has(name));
  // The latest Python may be too new for the project.
  const named = file ?? (/<|==/.test(versions) ? "pyproject.toml" : undefined);
  return {
    uses: "actions/setup-python@v6",
    with: named ? { "python-version-file": project.pathOf(named) } : { "python-version": "3.x" },
  };
}

function uvSteps(
  project: InitContext,
  { extras, groups, files, packages }: Needs,
  lock?: string,
): WorkflowStep[] {
  const sync = [
    "uv sync",
    ...(lock ? ["--locked"] : []),
    ...each("--extra", extras),
    ...each("--group", groups),
  ];
  const more = [...each("-r", files), ...packages];
  const environment = lock === "/uv.lock" ? "" : project.rootPath;
  return [
    { uses: "astral-sh/setup-uv@v7" },
    runStep(sync.join(" "), project.rootPath),
    ...(more.length > 0 ? [runStep(`uv pip install ${more.join(" ")}`, project.rootPath)] : []),
    onPath("$PWD/.venv", environment),
  ];
}

function poetrySteps({ rootPath }: InitContext, { extras, groups, files, packages }: Needs): WorkflowStep[] {
  const install = ["poetry install", ...each("--extras", extras), ...each("--with", groups)];
  const more = [...each("-r", files), ...packages];
  return [
    { run: "pipx install poetry" },
    runStep(install.join(" "), rootPath),
    ...(more.length > 0 ? [runStep(`poetry run pip install ${more.join(" ")}`, rootPath)] : []),
    onPath("$(poetry env info --path)", rootPath),
  ];
}

function pipSteps(project: InitContext, needs: Needs, isPackage: boolean): WorkflowStep[] {
  const { extras, groups, files, packages } = needs;
  const wanted = [
    ...each("-r", [...(project.has("requirements.txt") ? ["requirements.txt"] : []), ...files]),
    ...(isPackage ? [extras.length > 0 ? `-e ".[${extras.join(",")}]"` : "-e ."] : []),
    ...each("--group", groups),
    ...packages,
  ];
  return [
    // pip knows dependency groups from version 25.1.
    ...(groups.length > 0 ? [{ run: "python -m pip install --upgrade pip" }] : []),
    ...(wanted.length > 0 ? [runStep(`python -m pip install ${wanted.join(" ")}`, project.rootPath)] : []),
  ];
}

export async function pythonSteps(project: InitContext): Promise<WorkflowStep[]> {
  const manifest = readToml(await project.text("pyproject.toml"));
  const needs = await needsOf(project, manifest);
  const lock = project.has("pyproject.toml")
    ? hereOrAtTop("uv.lock").find((name) => project.has(name))
    : undefined;
  const poetry = field(manifest.tool, "poetry");
  if (lock || (manifest.project && field(manifest.tool, "uv") && !poetry))
    return uvSteps(project, needs, lock);
  if (poetry || project.has("poetry.lock"))
    return [setUpPython(project, manifest), ...poetrySteps(project, needs)];
  const steps = pipSteps(
    project,
    needs,
    project.has("setup.py") || Boolean(manifest.project ?? manifest["build-system"]),
  );
  return steps.length > 0 || project.hasDoctests ? [setUpPython(project, manifest), ...steps] : [];
}
