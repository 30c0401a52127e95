"""Asks doctest which docstrings a module has."""

from __future__ import annotations

import os
import sys
from types import ModuleType

from .modules import import_standard, namespace

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .wire import Fields


class Collector:
    """Stands in for doctest's parser."""

    def __init__(self, module: ModuleType) -> None:
        self.prefix = module.__name__ + "."
        self.docstrings: list[Fields] = []

    def get_doctest(self, text: str, names: object, owner: str, file: object, line: object) -> None:
        if ">>>" in text:
            self.docstrings.append({"owner": owner[len(self.prefix) :] or owner, "text": text})


class StandIn(ModuleType):
    def __getattr__(self, name: str) -> type:
        return object


def doctest_for_finding() -> Any:
    """Most of the time that doctest takes to import goes on modules that its finder does not use."""
    if "doctest" in sys.modules:
        return sys.modules["doctest"]
    unused = [name for name in ("pdb", "unittest", "difflib") if name not in sys.modules]
    sys.modules.update({name: StandIn(name) for name in unused})
    try:
        return import_standard("doctest")
    finally:
        for name in [*unused, "doctest"]:
            sys.modules.pop(name, None)


def survey(path: str, whole_package: bool) -> Fields:
    """By file, the docstrings with prompts that doctest would run: of one module, or of its loaded package."""
    modules = {namespace(each).get("__file__"): each for each in list(sys.modules.values())}
    package = modules[path].__name__.split(".")[0]

    class Finder(doctest_for_finding().DocTestFinder):  # type: ignore[misc]
        def _find_lineno(self, *args: object) -> None:
            """Nobody asks for lines here, and finding them is slow."""

    found = {}
    for file, module in modules.items():
        if file and (file == path or (whole_package and module.__name__.split(".")[0] == package)):
            collector = Collector(module)
            Finder(parser=collector).find(module)
            found[os.path.relpath(file, os.path.dirname(path)).replace(os.sep, "/")] = collector.docstrings
    return found
