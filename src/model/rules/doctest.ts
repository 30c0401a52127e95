import type { Rule } from "./rule.js";

export const DOCTEST_RULES: Rule[] = [
  {
    name: "doctest",
    summary: "An example does not give the result that the docs state",
    explanation:
      "The example gave another result, raised an error, ran out of time, or ended its interpreter. Either the docs " +
      "or the code may be wrong. If the new result is right, run `docmend fix` or accept the suggestion. If it varies " +
      "from run to run, add a `filter` to the block. If the block should not run, add `skip` to its fence. It is a " +
      "warning where nobody asked for the example to run, or where the block is only an illustration.",
  },
  {
    name: "doctest-syntax",
    summary: "A doctest or its options cannot be read",
    explanation:
      "The block has an unknown or malformed option, or its prompts and output are not laid out as its " +
      "language requires, so it did not run. Correct the place that the message names.",
  },
  {
    name: "interpreter",
    summary: "An interpreter cannot be started",
    explanation:
      "The examples of one language did not run. Install the interpreter, name it under " +
      "`doctest.commands`, or pass `--no-doctest` to check everything else.",
  },
];
