import { check } from "../../commands/check.js";
import type { Run } from "./command.js";
import { operandFiles } from "./command.js";

export const runCheck: Run = async (invocation) =>
  invocation.terminal.show(await check({ ...invocation.options, files: operandFiles(invocation) }));
