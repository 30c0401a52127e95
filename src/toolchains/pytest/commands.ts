// Finds pytest's command lines in workflows, makefiles and task runners, and reads their options.
import { shellWords } from "../../languages/python/project-files.js";
import { callsIn, Script } from "../../languages/python/static-values.js";

export interface Arguments {
  /** By name, with "" for each use of one that takes no value. */
  options: Map<string, string[]>;
  positional: string[];
}

const TAKES_A_VALUE =
  /^(-[cWopkmnr]|--(option|config-file|ignore(-glob)?|doctest-glob|deselect|import-mode|override-ini|pythonwarnings|rootdir|ds|dc|cov(-config|-report)?|junit-?xml|basetemp|text-file-format|doctest-plus-[ar]tol))$/;

export function readArguments(words: readonly string[]): Arguments {
  const read: Arguments = { options: new Map(), positional: [] };
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? "";
    const [, name, attached] = /^(--[^=]+|-\w)(?:=?([\s\S]+))?/.exec(word) ?? [];
    const takesNext =
      name && attached === undefined && TAKES_A_VALUE.test(name) && !words[at + 1]?.startsWith("-");
    if (name)
      read.options.set(name, [...(read.options.get(name) ?? []), (takesNext ? words[++at] : attached) ?? ""]);
    else read.positional.push(word);
  }
  return read;
}

type Program = "pytest" | "doctest";

const MENTIONS = { pytest: /py\.?test/i, doctest: /-m["', ]*doctest/ };

const isProgram = (program: Program, word: string, before = ""): boolean =>
  program === "pytest"
    ? /(^|[/@=])py\.?test$|^\$[({]PYTEST[)}]$/.test(word)
    : word === "-mdoctest" || (word === "doctest" && before === "-m");

/** What follows the program's name, up to the end of its command. */
function argumentsOf(program: Program, words: readonly string[]): string[][] {
  const start = words.findIndex((word, at) => isProgram(program, word, words[at - 1]));
  if (start < 0 || words.slice(0, start).some((word) => /^(install|add)$/.test(word))) return [];
  const rest = words.slice(start + 1);
  const end = rest.findIndex((word) => /^(#|\|$|\d?>)/.test(word));
  return [end < 0 ? rest : rest.slice(0, end)];
}

/** The arguments of each command in a file that runs the program. Variables are not filled in, so this may miss some. */
export function commandsIn(path: string, text: string, program: Program = "pytest"): string[][] {
  if (!MENTIONS[program].test(text)) return [];
  if (path.endsWith(".py")) {
    const script = new Script(path, text);
    return callsIn(script.tokens, /^run$/).flatMap(({ positional }) =>
      argumentsOf(program, script.strings(positional.flat()).flatMap(shellWords)),
    );
  }
  return text
    .replace(/\\\r?\n/g, " ")
    .replace(/\r?\n[ \t]+(?=--[a-z])/g, " ")
    .split(/\r?\n|&&|\|\||; /)
    .filter((line) => MENTIONS[program].test(line) && !/^\s*#/.test(line))
    .map((line) => line.replace(/\{posargs:([^}]*)\}/g, "$1").replace(/\{(toxinidir|tox_root)\}\/?/g, "./"))
    .map((line) => line.replace(/\{env_?site_?packages_?dir\}\//g, "--pyargs "))
    .flatMap((line) => {
      const words = shellWords(line.replace(/(?<=["']),|[[\]]/g, " "));
      // In TOML and YAML the whole command may be one quoted word.
      return [words, ...words.filter((word) => word.includes(" ")).map(shellWords)].flatMap((each) =>
        argumentsOf(program, each),
      );
    });
}
