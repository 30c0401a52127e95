import { init } from "../init/init.js";
import type { Run } from "./command.js";

export const runInit: Run = async ({ options, flags, terminal }) => {
  const { written, notes, nextSteps } = await init({ ...options, forks: flags.forks === true });
  for (const path of written) terminal.say(`Wrote ${path}`);
  for (const note of notes) terminal.say(`note: ${note}`);
  if (written.length === 0) terminal.say("Nothing was written.");
  if (nextSteps.length > 0) terminal.say("\nNext:");
  for (const [at, step] of nextSteps.entries()) terminal.say(`  ${at + 1}. ${step}`);
  return 0;
};
