// The real Sphinx as the builder.
import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, needs, places, project } from "../support/project.js";

const FILES = {
  "docmend.yml":
    "builder:\n  command: sphinx-build -E -b html docs docs/_build/html\n  output: docs/_build/html\n",
  "docs/conf.py": lines(
    "import os, sys",
    "sys.path.insert(0, os.path.abspath('..'))",
    "extensions = ['sphinx.ext.autodoc', 'sphinx.ext.napoleon']",
    "html_static_path = ['_static']",
  ),
  "docs/index.rst": lines(
    "Box",
    "===",
    "",
    "A paragraph that goes on",
    "to name :doc:`nowhere`, and a target_ too.",
    "",
    ".. image:: nope.png",
    "",
    "An `anchor <#nope>`_.",
    "",
    ".. include:: absent.rst",
    "",
    ".. automodule:: box",
    "   :members:",
    "",
    ".. automodule:: nomodule",
  ),
  "box/__init__.py": "from ._impl import volume\n\n__all__ = ['volume']\n",
  "box/_impl.py": lines(
    "def volume(width):",
    '    """Compute the volume.',
    "",
    "    Args:",
    "        width: The width.",
    "",
    "    See :ref:`no-label`,",
    "    and :ref:`no-label` again.",
    "",
    "    Some *unclosed emphasis.",
    '    """',
  ),
};

test(
  "Sphinx's warnings stand at their line, in docstrings too, and each fault is one finding",
  needs("sphinx-build"),
  async () => {
    const report = await project(FILES).check();
    assert.deepEqual(places(report), [
      "box/_impl.py:7:15 builder",
      "box/_impl.py:8:15 builder",
      "box/_impl.py:10:10 builder",
      "docs/conf.py:4:1 builder",
      "docs/index.rst:4:1 builder",
      "docs/index.rst:5:15 builder",
      "docs/index.rst:7:12 builder",
      "docs/index.rst:9:13 link",
      "docs/index.rst:11:1 include",
      "docs/index.rst:16:1 builder",
    ]);
    assert.equal(report.status, 0);
  },
);

test("a conf.py that raises is an error at its line", needs("sphinx-build"), async () => {
  const report = await project({
    ...FILES,
    "docs/conf.py": "project = 'Box'\nimport no_such_theme\n",
  }).check();
  const found = report.diagnostics.find(({ file }) => file === "docs/conf.py");
  assert.deepEqual([report.status, found.line], [1, 2]);
  assert.match(found.message, /No module named 'no_such_theme'/);
});
