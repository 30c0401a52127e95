import { UsageError } from "../../text/diagnostics/usage-error.js";
import { plural } from "../../text/text.js";
import { serve } from "../serve/session.js";
import type { Run } from "./command.js";
import { textFlag } from "./command.js";

const HIGHEST_PORT = 65535;

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new UsageError(
    `--port must be a whole number from 0 to ${HIGHEST_PORT}, but is "${text}"`,
    "Write, for example, --port 8080.",
  );
}

export const runServe: Run = ({ options, flags, terminal }) =>
  serve(options, portOf(textFlag(flags, "port")), {
    async built(result, milliseconds) {
      await terminal.show(result);
      terminal.say(
        `Built ${plural(result.site.pages.length, "page")} in ${(milliseconds / 1000).toFixed(1)} s.`,
      );
    },
    async failed(error) {
      await terminal.showFailure(error);
      terminal.say("Waiting for a change.");
    },
    ready: (url) => terminal.say(`Serving ${url} (stop with Ctrl+C)`),
    remark: (text) => terminal.say(text),
  });
