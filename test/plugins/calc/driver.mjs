// Evaluates `name = sum`, `sum` and `say text`.
import { text } from "node:stream/consumers";

const { marker, steps } = JSON.parse(await text(process.stdin));
const reply = (message) => process.stdout.write(`${marker}${JSON.stringify(message)}\n`);
const variables = new Map();

function evaluate(code) {
  if (code.startsWith("say ")) return { output: code.slice(4) };
  const [sum, name] = code.trim().split(" = ").reverse();
  const total = sum.split(" + ").reduce((so, term) => so + (variables.get(term) ?? Number(term)), 0);
  if (Number.isNaN(total)) return { output: "", error: "unknown name" };
  if (name) variables.set(name, total);
  return { output: name ? "" : String(total) };
}

reply({ event: "ready" });
for (const { code } of steps) reply({ event: "done", ...evaluate(code) });
