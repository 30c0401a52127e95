"""Asks doctest which docstrings a module has."""

from __future__ import annotations

import os
import sys

from .modules import import_standard, namespace

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType

    from .wire import Fields


class Collector:
    """Stands in for doctest's parser."""

    def __init__(self, module: ModuleType) -> None:
        self.prefix = module.__name__ + "."
        self.docstrings: list[Fields] = []

    def get_doctest(self, text: str, names: object, owner: str, file: object, line: object) -> None:
        if ">>>" in text:
            self.docstrings.append({"owner": owner[len(self.prefix) :] or owner, "text": text})


def survey(path: str, whole_package: bool) -> Fields:
    """By file, the docstrings with prompts that doctest would run: of one module, or of its loaded package."""
    modules = {namespace(each).get("__file__"): each for each in list(sys.modules.values())}
    package = modules[path].__name__.split(".")[0]

    class Finder(import_standard("doctest").DocTestFinder):  # type: ignore[misc]
        def _find_lineno(self, *args: object) -> None:
            """Nobody asks for lines here, and finding them is slow."""

    found = {}
    for file, module in modules.items():
        if file and (file == path or (whole_package and module.__name__.split(".")[0] == package)):
            collector = Collector(module)
            Finder(parser=collector).find(module)
            found[os.path.relpath(file, os.path.dirname(path)).replace(os.sep, "/")] = collector.docstrings
    return found
