// Stands where Julia would: reads the requests of driver.jl and answers from recorded.json in the working folder.
import { appendFileSync, existsSync, readFileSync, readSync, writeSync } from "node:fs";
import { resolve } from "node:path";

function read(length) {
  const bytes = Buffer.alloc(length);
  for (let done = 0; done < length; ) {
    const count = readSync(0, bytes, done, length - done);
    if (count === 0) process.exit();
    done += count;
  }
  return bytes.toString();
}

function receive() {
  let header = "";
  while (!header.endsWith("\n")) header += read(1);
  const count = Number(header.slice(1));
  return header[0] === "L" ? Array.from({ length: count }, receive) : read(count);
}

const recorded = JSON.parse(readFileSync("recorded.json", "utf8"));

/** An entry is a text, a reply, or `{ path }` to say whether that file can be seen from the working folder. */
function outcomeOf(code, folder) {
  const entry = recorded[code.trim()] ?? "";
  if (entry.path) return { output: String(existsSync(resolve(folder, entry.path))) };
  return typeof entry === "string" ? { output: entry } : { output: "", ...entry };
}

for (;;) {
  const [marker, , kind, , folder, preparations, scopes] = receive();
  const { pid, argv, env } = process;
  const seen = { pid, args: argv.slice(2), depot: env.JULIA_DEPOT_PATH, kind, folder, preparations, scopes };
  appendFileSync("requests.jsonl", `${JSON.stringify(seen)}\n`);
  const reply = (event, fields) => writeSync(1, `${marker}${JSON.stringify({ event, ...fields })}\n`);
  const [, , fatal, advice] = preparations.find(([, , code, told]) => told && recorded[code]?.error) ?? [];
  reply("ready", fatal && { error: recorded[fatal].error, trace: `${recorded[fatal].error}\n${advice}` });
  for (const [, code] of fatal ? [] : scopes.flatMap(([, steps]) => steps))
    reply("done", outcomeOf(code, folder));
  reply("end");
}
