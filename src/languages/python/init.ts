import { hereOrAtTop, type InitContext, runStep, type WorkflowStep } from "../../model/init.js";

export async function pythonSteps(project: InitContext): Promise<WorkflowStep[]> {
  const isPackage =
    project.has("setup.py") ||
    /^\[(project|build-system|tool\.poetry)\]/m.test(await project.text("pyproject.toml"));
  const wanted = [
    ...(project.has("requirements.txt") ? ["-r requirements.txt"] : []),
    ...(isPackage ? ["-e ."] : []),
  ];
  if (wanted.length === 0 && !project.hasDoctests) return [];
  const versionFile = hereOrAtTop(".python-version").find((name) => project.has(name));
  return [
    {
      uses: "actions/setup-python@v6",
      with: versionFile
        ? { "python-version-file": project.pathOf(versionFile) }
        : { "python-version": "3.x" },
    },
    ...(wanted.length > 0 ? [runStep(`python -m pip install ${wanted.join(" ")}`, project.rootPath)] : []),
  ];
}
