import { isNode, parseDocument } from "yaml";
import type * as z from "zod";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { UsageError } from "../diagnostics/errors.js";
import { LIMITS } from "../limits.js";
import type { Location, SourceFile } from "../source/source-file.js";
import { configSchema } from "./schema.js";

export function readYamlConfig(file: SourceFile): {
  values: z.output<typeof configSchema>;
  locate(key: readonly PropertyKey[]): Location;
} {
  const document = parseDocument(file.text, { prettyErrors: false });
  const locate = (key: readonly PropertyKey[]): Location => {
    const node = document.getIn(key, true);
    if (isNode(node) && node.range) return file.locate({ start: node.range[0], end: node.range[1] });
    return key.length > 0 ? locate(key.slice(0, -1)) : file.locate({ start: 0, end: 0 });
  };
  const fault = (message: string, place: Location): Diagnostic => ({
    rule: "config",
    severity: "error",
    message,
    ...place,
  });
  const refuse = (faults: Diagnostic[]): UsageError =>
    new UsageError(`${file.path} is not valid`, "Correct the places above.", faults, [file]);

  if (document.errors.length > 0) {
    throw refuse(
      document.errors.map(({ message, pos: [start, end] }) => fault(message, file.locate({ start, end }))),
    );
  }
  const result = configSchema.safeParse(document.toJS({ maxAliasCount: LIMITS.yamlAliases }) ?? {});
  if (result.success) return { values: result.data, locate };
  throw refuse(
    result.error.issues.map(({ path, message }) => fault(`${path.join(".")}: ${message}`, locate(path))),
  );
}
