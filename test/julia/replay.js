// Stands where Julia would: reads the request of driver.jl and answers from recorded.json in the working folder.
import { appendFileSync, readFileSync } from "node:fs";

const request = readFileSync(0);
const fields = [];
for (let at = 0; at < request.length; ) {
  const start = request.indexOf("\n", at) + 1;
  at = start + Number(request.toString("utf8", at, start));
  fields.push(request.toString("utf8", start, at));
}
const [marker, folder, preparation, ...rest] = fields;
const steps = rest.flatMap((mode, at) => (at % 2 === 0 ? [[mode, rest[at + 1]]] : []));
appendFileSync(
  "requests.jsonl",
  `${JSON.stringify({ args: process.argv.slice(2), folder, preparation, steps })}\n`,
);

const recorded = JSON.parse(readFileSync("recorded.json", "utf8"));
const replies = steps.map(([, code]) => {
  const { output = "", ...reply } =
    typeof recorded[code] === "string" ? { output: recorded[code] } : (recorded[code] ?? {});
  return `${output}${marker}${JSON.stringify({ event: "done", ...reply })}\n`;
});
process.stdout.write(`${marker}{"event":"ready"}\n${replies.join("")}`);
