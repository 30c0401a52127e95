"""Runs each script through the project's own test for pytest-examples, which may skip it or prepare for it."""

from __future__ import annotations

import asyncio
import importlib
import inspect
import os
import sys
import types
from typing import TYPE_CHECKING, Any

from .errors import Unchecked, describe_at_fault
from .hosting import Host
from .session import Session

if TYPE_CHECKING:
    from .plugin import Plugin
    from .prints import Script
    from .run import Run
    from .wire import Fields

STYLE_CHECKS = ("lint", "lint_black", "lint_ruff", "format", "format_black", "format_ruff")


def run_as_main(script: Script, module_globals: Fields | None, call: str | None) -> Fields:
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    vars(main).update(module_globals or {})

    def then() -> None:
        function = getattr(main, call or "", None)
        result = function and function()
        if inspect.iscoroutine(result):
            asyncio.run(result)

    script.run(Session(vars(main)), then)
    return {name: value for name, value in vars(main).items() if not name.startswith(("__", "@"))}


class ExamplesHost(Host):
    def __init__(self, plugin: Plugin, settings: Fields) -> None:
        self.plugin = plugin
        self.file = ""
        self.items: dict[tuple[str, int], list[Any]] = {}
        for item in plugin.collect(settings["tests"]):
            for value in getattr(getattr(item, "callspec", None), "params", {}).values():
                if type(value).__name__ == "CodeExample":
                    self.items.setdefault((os.path.realpath(value.path), value.start_line), []).append(item)
        self.error = plugin.error

    def run(self, run: Run) -> None:
        if self.error:
            return run.be_ready(**describe_at_fault(self.error, run.root))
        self.file = os.path.realpath(run.request["file"])
        # Without them the test loops over its examples itself, and so cannot be run for one.
        if self.items:
            run.evaluator.run_script = self.run_script
        run.run_plainly()
        self.plugin.finish()

    def run_script(self, script: Script, data: Fields) -> None:
        reason: BaseException = Unchecked("is not run by the project's tests")
        for item in self.items.get((self.file, data["line"]), []):
            has_run = self.try_test(item, script)
            if has_run and self.plugin.error:
                raise self.plugin.error
            if has_run:
                return
            reason = self.plugin.error or reason
        raise reason

    def try_test(self, item: Any, script: Script) -> bool:
        runs = []

        def run_print_check(
            fixture: Any, example: Any, *, module_globals: Any = None, call: str | None = None, **options: Any
        ) -> Fields:
            runs.append(example)
            script.line_length = fixture.config.line_length
            script.black_mode = fixture.config.black_mode()
            script.rewrite = getattr(fixture, "print_callback", None) or str
            if options.get("rewrite_assertions", True):
                # The message of a failed assertion may be a part of the output.
                rewrite = importlib.import_module("_pytest.assertion.rewrite").rewrite_asserts
                script.rewrite_asserts = lambda tree: rewrite(tree, script.source.encode(), script.label, item.config)
            return run_as_main(script, module_globals, call)

        def run(fixture: Any, example: Any, **options: Any) -> Fields:
            names = run_print_check(fixture, example, **options)
            script.unchecked = "is run by the project's tests without a check of its output"
            return names

        fixture = importlib.import_module("pytest_examples").EvalExample
        fixture.run, fixture.run_print_check, fixture.run_print_update = run, run_print_check, run_print_check
        for name in STYLE_CHECKS:
            setattr(fixture, name, lambda *args, **options: None)
        self.plugin.run(item)
        return bool(runs)
