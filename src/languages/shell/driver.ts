import { readFileSync } from "node:fs";
import { assetPath } from "../../base/installation.js";
import { shellQuoted } from "../../base/words.js";
import type { Driver } from "../../model/language.js";
import type { SessionRequest, Step } from "../../model/protocol.js";

/** Code that our trap on errors, or the signal that it sends, could disturb. */
const MINDS_TRAPS = /\b(trap|wait|errtrace|SHELLOPTS)\b|\$\{?-|\bset\s+[-+](\w*E|o\s*($|[|>;]))/m;

// Standard error is closed around our own commands, to keep them out of `set -x`.
function stepLines({ code, mode }: Step, mayTrap: boolean): string[] {
  const resume = "{ docmend_resume && :; } 2>/dev/null";
  const keep = `{ docmend_keep $? "\${PIPESTATUS[@]}"; } 2>/dev/null`;
  const run = `builtin eval ${shellQuoted(`${resume}\n${code}\n\n${keep}`)}`;
  const report = `{ docmend_report $? ${mode}; } 2>/dev/null`;
  if (mode !== "example") return ["trap docmend_watch ERR", run, report, "trap - ERR"];
  if (!mayTrap) return [run, report];
  return ["set -E; trap '{ docmend_notice; } 2>/dev/null' ERR", run, report, "set +E; trap - ERR"];
}

function encode({ marker, steps }: SessionRequest): string {
  const mayTrap = !steps.some(({ code }) => MINDS_TRAPS.test(code));
  return [
    readFileSync(assetPath("languages/shell/driver.sh"), "utf8"),
    `docmend_marker=${shellQuoted(marker)}`,
    `docmend_reply '{"event":"ready"}'`,
    ...steps.flatMap((step) => stepLines(step, mayTrap)),
  ].join("\n");
}

export const shellDriver = (): Driver => ({
  commands: ["bash"],
  // The last argument is `$0`, with which the shell's messages start.
  args: ["-c", 'eval "$(cat)"', "bash"],
  encode,
  install: "Bash",
});
