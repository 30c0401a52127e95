import { assetPath } from "../../../base/installation.js";
import type { Driver, DriverContext } from "../../../model/language.js";
import { keptVariables, projectOf } from "./environment.js";
import { encodeRequest } from "./request.js";

/** Loading a package may first precompile it and all that it needs. */
const START_SECONDS = 3600;

export function juliaDriver(context: DriverContext): Driver {
  const project = projectOf(context);
  return {
    commands: ["julia"],
    args: [
      ...["--startup-file=no", "--history-file=no", "--color=no"],
      ...(project ? [`--project=${project}`] : []),
      // Called after `include` has returned, so that an example's own `include` starts from the working folder.
      ...["-e", "include(pop!(ARGS)); DocmendDriver.serve()", assetPath("languages/julia/doctest/driver.jl")],
    ],
    env: keptVariables(context),
    reusable: true,
    oneProcess: true,
    keepsState: true,
    knowsScopes: true,
    startSeconds: START_SECONDS,
    encode: (request) => encodeRequest(request, context, project),
    install: "Julia 1.6 or later",
  };
}
