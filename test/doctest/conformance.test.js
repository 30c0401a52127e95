import { describe, test } from "node:test";
import { conformanceCases } from "#src/commands/conformance/suite.js";
import { lines, needs } from "../support/project.js";

const session = (prompt, samples) =>
  samples.flatMap(({ input, output }) => [prompt + input, ...(output ? [output] : [])]);
const fenced = (tag, prompt) => (samples, options) =>
  lines(`\`\`\`${tag} ${options}`, ...session(prompt, samples), "```");
const arrows = (samples) => samples.map(({ input, output }) => (output ? `${input} // => ${output}` : input));

const SUBJECTS = {
  python3: {
    block: fenced("pycon", ">>> "),
    docstring: (samples) => ({
      name: "box.lid",
      files: {
        "box.py": lines(
          "def lid():",
          ...['"""', ...session(">>> ", samples), '"""'].map((line) => `    ${line}`),
        ),
      },
    }),
    show: (text) => ({ input: `print("${text}")`, output: text }),
    define: { input: "kept = 7" },
    recall: { input: "kept + 1", output: "8" },
    readInput: { input: "len(__import__('sys').stdin.read())", output: "0" },
    raise: "[].pop()",
    hang: "while True: pass",
    flood: "while True: print('x' * 999)",
    exit: (status) => `raise SystemExit(${status})`,
  },
  node: {
    block: (samples, options) => lines(`\`\`\`js ${options}`, ...arrows(samples), "```"),
    docstring: (samples) => ({
      name: "lid",
      files: {
        "box.mjs": lines(
          "/**",
          " * @example",
          ...arrows(samples).map((line) => ` * ${line}`),
          " */",
          "export function lid() {}",
        ),
      },
    }),
    show: (text) => ({ input: `String('${text}');`, output: `'${text}'` }),
    define: { input: "globalThis.kept = 7;" },
    recall: { input: "kept + 1;", output: "8" },
    readInput: { input: "require('node:fs').readFileSync(0).length;", output: "0" },
    raise: "null.length;",
    hang: "(() => { for (;;); })();",
    flood: "(() => { for (;;) console.log('x'.repeat(999)); })();",
    exit: (status) => `process.exit(${status});`,
  },
  bash: {
    block: fenced("console doctest", "$ "),
    show: (text) => ({ input: `echo "${text}"`, output: text }),
    define: { input: "kept=7" },
    recall: { input: 'echo "kept $kept"', output: "kept 7" },
    readInput: { input: "cat; echo end", output: "end" },
    raise: "no-such-command",
    hang: "sleep 600",
    flood: "yes",
    exit: (status) => `exit ${status}`,
  },
  gap: {
    block: fenced("gap", "gap> "),
    docstring: (samples) => ({
      name: "Lid",
      files: {
        "box.gd": lines(
          ...[
            '<#GAPDoc Label="Lid">',
            '<ManSection><Func Name="Lid" Arg=""/><Description>',
            "<Example><![CDATA[",
            ...session("gap> ", samples),
            "]]></Example>",
            "</Description></ManSection>",
            "<#/GAPDoc>",
          ].map((line) => `##  ${line}`),
          'DeclareGlobalFunction("Lid");',
        ),
      },
    }),
    show: (text) => ({ input: `Print("${text}\\n");`, output: text }),
    define: { input: "kept := 7;;" },
    recall: { input: "kept + 1;", output: "8" },
    readInput: { input: "ReadLine(InputTextUser());", output: "fail" },
    raise: "1 / 0;",
    hang: "while true do od;",
    flood: "while true do Print(ListWithIdenticalEntries(70, 'x'), \"\\n\"); od;",
    exit: (status) => `FORCE_QUIT_GAP(${status});`,
  },
  julia: {
    block: fenced("jldoctest", "julia> "),
    docstring: (samples) => ({
      name: "Box.lid",
      files: {
        "Project.toml": lines('name = "Box"', 'uuid = "5f0a3c52-7d1e-4b86-9c34-2e8b6a1d7f90"'),
        "src/Box.jl": lines(
          "module Box",
          '"""',
          "```jldoctest",
          ...session("julia> ", samples),
          "```",
          '"""',
          "lid() = 1",
          "end",
        ),
      },
    }),
    show: (text) => ({ input: `println("${text}")`, output: text }),
    define: { input: "kept = 7;" },
    recall: { input: "kept + 1", output: "8" },
    readInput: { input: "eof(stdin)", output: "true" },
    raise: 'error("no")',
    hang: "while true end",
    flood: 'while true println("x"^999) end',
    exit: (status) => `exit(${status})`,
  },
};

for (const [program, subject] of Object.entries(SUBJECTS)) {
  describe(`conformance with ${program}`, () => {
    for (const { name, run } of conformanceCases({ ...subject, env: process.env }))
      test(name, needs(program), run);
  });
}
