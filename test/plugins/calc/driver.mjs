// Evaluates `name = sum`, `sum` and `say text`, and a few words that misbehave for the conformance suite.
import { text } from "node:stream/consumers";

const { marker, steps, outputLimit } = JSON.parse(await text(process.stdin));
const reply = (message) =>
  new Promise((sent) => process.stdout.write(`${marker}${JSON.stringify(message)}\n`, sent));
const variables = new Map();

function evaluate(code) {
  if (code.startsWith("say ")) return { output: code.slice(4) };
  if (code.startsWith("quit ")) process.exit(Number(code.slice(5)));
  if (code === "wait") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  if (code === "shout") return { output: "x".repeat(outputLimit + 1) };
  if (code === "read") return { output: process.stdin.readableEnded ? "end" : "more" };
  const [sum, name] = code.trim().split(" = ").reverse();
  const total = sum.split(" + ").reduce((so, term) => so + (variables.get(term) ?? Number(term)), 0);
  if (Number.isNaN(total)) return { output: "", error: "unknown name" };
  if (name) variables.set(name, total);
  return { output: name ? "" : String(total) };
}

await reply({ event: "ready" });
for (const { code } of steps) await reply({ event: "done", ...evaluate(code) });
