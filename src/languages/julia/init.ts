import { type InitContext, runStep, type WorkflowStep } from "../../model/init.js";

export function juliaSteps(project: InitContext): WorkflowStep[] {
  const hasProject = (folder: string): boolean =>
    ["Project.toml", "JuliaProject.toml"].some((name) => project.has(folder + name));
  const [isPackage, hasDocs] = [hasProject(""), hasProject("docs/")];
  if (!isPackage && !hasDocs && !project.hasDoctests) return [];
  const develop = isPackage && hasDocs ? 'Pkg.develop(path="."); ' : "";
  const instantiate = `julia --project=${hasDocs ? "docs" : "."} -e 'using Pkg; ${develop}Pkg.instantiate()'`;
  return [
    { uses: "julia-actions/setup-julia@v2", with: { version: "1" } },
    ...(isPackage || hasDocs ? [runStep(instantiate, project.rootPath)] : []),
  ];
}
