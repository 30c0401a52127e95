// A toy format and a toy toolchain. In a .note file, lines that start with "| " are code.
// notebook.json names the notes that the project's own tool runs.

export default (_options, docmend) => {
  const block = (text, lines) => ({
    tag: "pycon",
    content: docmend.withoutGutters(
      text,
      lines.map(({ start, end }) => ({ start: start + 2, end })),
    ),
  });

  const format = {
    name: "note",
    extensions: [".note"],
    read(text) {
      const runs = [[]];
      for (const line of docmend.linesOf(text.text)) {
        if (line.text.startsWith("| ")) runs.at(-1).push(line);
        else runs.push([]);
      }
      return { blocks: runs.filter((lines) => lines.length > 0).map((lines) => block(text, lines)) };
    },
  };

  const toolchain = {
    name: "notebook",
    recognizes: (path) => path === "notebook.json",
    async read([settings], { sources, paths }) {
      const { title, run } = JSON.parse((await sources.read(settings)).text);
      return {
        config: { values: { sitename: title } },
        documents: paths.filter((path) => path.endsWith(".note")).map((path) => ({ path })),
        adapt: (blocks, { file }) =>
          run.includes(file.path) ? blocks.map((each) => ({ ...each, runBy: "notebook" })) : blocks,
      };
    },
  };

  return { formats: [format], toolchains: [toolchain] };
};
