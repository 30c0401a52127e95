// A language of sums: `? 1 + 2` is a prompt, in `calc` fences and in .calc files.
import { fileURLToPath } from "node:url";

export default function calc(_options, { MappedText, Unspellable, linesOf, noOptions, replaceLines }) {
  function split({ text: { text } }) {
    const examples = [];
    for (const line of linesOf(text)) {
      const last = examples.at(-1);
      if (line.text.startsWith("? ")) {
        const [range, region] = [line.start, line.end].map((start) => ({ start, end: line.end }));
        examples.push({
          role: "test",
          input: line.text.slice(2),
          expected: "",
          expectsError: false,
          range,
          region,
        });
      } else if (line.text !== "" && last?.range.end === line.start - 1) {
        last.range.end = last.region.end = line.end;
        last.expected = text.slice(last.region.start + 1, line.end);
      }
    }
    return examples;
  }

  const show = (_example, { output, error }) => error ?? output;
  const support = {
    findBlocks: (file) => [
      { language: "calc", text: MappedText.of(file), origin: "code", options: noOptions() },
    ],
    split,
    show,
    driver: () => ({
      commands: [process.execPath],
      args: [fileURLToPath(new URL("driver.mjs", import.meta.url))],
      install: "Node.js",
    }),
    matches(example, outcome, { filter }) {
      const [expected, actual] = filter(example.expected, show(example, outcome));
      return expected === actual;
    },
    correct(example, outcome, { block }) {
      if (outcome.output.startsWith("? ")) throw new Unspellable("it would be read as a prompt");
      return replaceLines(block.text.text, example.region, show(example, outcome).split("\n"));
    },
  };
  return {
    languages: [{ name: "calc", extensions: [".calc"], fences: ["calc"], doctests: async () => support }],
  };
}
