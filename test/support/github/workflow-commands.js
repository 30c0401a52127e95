// Reads a step's output and files as the runner does.

const KEPT_PER_LEVEL = 10;
const MOST_MESSAGE_UNITS = 4096;
const LEVELS = ["error", "warning", "notice"];

const decoded = (text, codes) => text.replace(codes, decodeURIComponent);

function commandOf(line) {
  // The older form counts anywhere in a line.
  const match =
    /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)$/s.exec(line);
  if (!match) return undefined;
  const pairs = (match[2] ?? "").split(",").map((pair) => /^\s*(\w+)=(.*)$/s.exec(pair));
  const properties = pairs
    .filter(Boolean)
    .map(([, key, value]) => [key, decoded(value, /%(25|0D|0A|3A|2C)/g)]);
  return { name: match[1], ...Object.fromEntries(properties), message: decoded(match[3], /%(25|0D|0A)/g) };
}

/** Every command that the runner would obey. */
export function commandsOf(output) {
  const commands = [];
  let resume;
  for (const command of output
    .split(/\r\n?|\n/)
    .map(commandOf)
    .filter(Boolean)) {
    if (resume !== undefined) resume = command.name === resume ? undefined : resume;
    else if (command.name === "stop-commands") resume = command.message;
    else commands.push(command);
  }
  return commands;
}

/** The annotations that the runner keeps: `{ level, file, line, endLine, col, endColumn, title, message }`. */
export function annotationsOf(commands) {
  return LEVELS.flatMap((level) =>
    commands
      .filter(({ name, message }) => name === level && message.trim() !== "")
      .slice(0, KEPT_PER_LEVEL)
      .map(({ file, title, message, ...place }) => ({
        level,
        file,
        title,
        message: message.slice(0, MOST_MESSAGE_UNITS),
        ...Object.fromEntries(
          ["line", "endLine", "col", "endColumn"].map((key) => [key, place[key] && Number(place[key])]),
        ),
      })),
  );
}

export function outputsOf(text) {
  const entries = text.replaceAll("\r\n", "\n").matchAll(/^([\w-]+)(?:=(.*)|<<(.+)\n([\s\S]*?)\n\3)$/gm);
  return Object.fromEntries(Array.from(entries, ([, name, plain, , block]) => [name, plain ?? block]));
}
