// The "Commit suggestions" button, with the faults that GitHub's has been seen to have.
import assert from "node:assert/strict";
import { remark } from "remark";
import { currentComments, hunksOf } from "./comments.js";

/** `{ path, first, last, lines }` for each suggestion. An outdated one has null for its range. */
export function suggestionsOf(pull) {
  return currentComments(pull).flatMap(({ body, path, start_line, line }) => {
    const blocks = remark.parse(body).children.filter(({ lang }) => lang === "suggestion");
    return blocks.map(({ value }) => ({
      path,
      first: start_line ?? line,
      last: line,
      lines: value === "" ? [] : value.split("\n"),
    }));
  });
}

export function spansRemovedLines({ first, last }, patch) {
  return hunksOf(patch).some(({ newStart, lines }) => {
    let next = newStart;
    return lines.some((line) => {
      if (/^[ +]/.test(line)) next++;
      return line.startsWith("-") && first < next && next <= last;
    });
  });
}

export function applied(text, { first, last, lines }) {
  const old = text.match(/[^\n]*\n|[^\n]+/g);
  const ending = text.includes("\r\n") ? "\r\n" : "\n";
  // A nested fence, or nothing but a blank line, is committed as a deletion. Blank ends may be lost.
  const kept = lines.some((line) => /^\s*```/.test(line))
    ? ""
    : lines.join("\n").replace(/^\s*\n|\n\s*$|^\s+$/g, "");
  const before = old.slice(0, first - 1).join("");
  const isOpenEnded = !old[last - 1].endsWith("\n");
  if (kept === "") return isOpenEnded ? before.replace(/\r?\n$/, "") : before + old.slice(last).join("");
  return before + kept.replaceAll("\n", ending) + (isOpenEnded ? "" : ending) + old.slice(last).join("");
}

/** Commits every suggestion in one batch. Fails where the pull request's page would refuse. */
export function commitSuggestions(pull) {
  const suggestions = suggestionsOf(pull).sort((a, b) => b.first - a.first);
  const changed = pull.files();
  const files = {};
  const lowest = {};
  for (const suggestion of suggestions) {
    const { path, first, last } = suggestion;
    assert.ok(last !== null, `a suggestion in ${path} is outdated`);
    assert.ok(last < (lowest[path] ?? Infinity), `two suggestions for ${path}:${last}`);
    const patch = changed.find(({ filename }) => filename === path)?.patch;
    assert.ok(
      !spansRemovedLines(suggestion, patch),
      "Applying suggestions on deleted lines is not supported.",
    );
    const text = files[path] ?? pull.github.repo.read(pull.ref, path);
    files[path] = applied(text, suggestion);
    assert.notEqual(
      files[path],
      text,
      "This suggestion is invalid because no changes were made to the code.",
    );
    lowest[path] = first;
  }
  if (suggestions.length > 0) pull.push(files);
}
