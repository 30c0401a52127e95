"""Starts the project's own pytest, so that it loads conftest.py and supplies the fixtures."""

from __future__ import annotations

import os
import sys
from typing import TYPE_CHECKING, Any, Callable, NoReturn

from .errors import describe_at_fault
from .modules import import_standard

if TYPE_CHECKING:
    from .run import Run
    from .wire import Fields

# No report or cache is wanted, and `addopts` may ask for coverage or workers.
OPTIONS = ["-o", "addopts=", "-o", "required_plugins=", "--capture=no", "-qq"]


class Host:
    def run(self, run: Run) -> None:
        raise NotImplementedError


class Absent(Host):
    """pytest is not installed. An example that needs nothing of it can still be judged."""

    def __init__(self, may_define_names: bool) -> None:
        self.may_define_names = may_define_names

    def run(self, run: Run) -> None:
        run.evaluator.missing = "pytest" if self.may_define_names else None
        run.run_plainly()


class Broken(Host):
    def __init__(self, fields: Fields) -> None:
        self.fields = fields

    def run(self, run: Run) -> None:
        run.be_ready(**self.fields)


def start_pytest(settings: Fields, request: Fields, go_on: Callable[[Host], NoReturn]) -> NoReturn:
    """Calls `go_on` from within pytest, at the point where that would collect its tests."""
    try:
        pytest = import_standard("pytest")
    except ImportError:
        go_on(Absent(bool(settings.get("definesNames"))))
    import_standard("pdb")
    import_standard("doctest")
    from .plugin import Plugin

    def collect(plugin: Plugin) -> NoReturn:
        host: Any
        if settings["runs"] == "examples":
            from .host_examples import ExamplesHost as host
        elif settings["runs"] == "sybil":
            from .host_sybil import SybilHost as host
        else:
            from .host_doctests import DoctestHost as host
        go_on(host(plugin, settings))

    plugin = Plugin(collect, request["root"])
    os.environ.pop("PYTEST_ADDOPTS", None)
    os.chdir(settings["folder"])
    scratch = ["--basetemp", plugin.scratch, "-o", f"cache_dir={plugin.scratch}"]
    # Sybil's examples may start pytest again, which warns of plugins whose assertions were not rewritten.
    rewrites = settings["runs"] == "sybil"
    sys.dont_write_bytecode = sys.dont_write_bytecode or rewrites
    assertions = "--assert=rewrite" if rewrites else "--assert=plain"
    errors, sys.stderr = sys.stderr, plugin.complaints
    plugin.stderr = errors
    try:
        pytest.main([*OPTIONS, assertions, *scratch, *settings["args"]], plugins=[plugin])
    except BaseException as error:
        plugin.error = error
    sys.stderr = errors
    if plugin.error:
        fields = describe_at_fault(plugin.error, request["root"])
    else:
        fields = {"error": "pytest cannot start: " + plugin.complaints.getvalue().strip().rpartition("error: ")[2]}
    go_on(Broken(fields))
