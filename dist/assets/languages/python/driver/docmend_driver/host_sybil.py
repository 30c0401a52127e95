"""Runs each step as the item that Sybil makes of it, with Sybil's set-up, fixtures and namespace."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .errors import describe_at_fault
from .hosting import Host
from .session import Session
from .wire import data_of

if TYPE_CHECKING:
    from .plugin import Plugin
    from .run import Run, Scope
    from .wire import Fields

READ_BY_DOCMEND = ("sybil.evaluators.doctest", "sybil.evaluators.python", "sybil.evaluators.skip")


def is_foreign(item: Any) -> bool:
    """Captures, and the project's own kinds of example, may prepare what the Python examples use."""
    return not str(getattr(item.example.region.evaluator, "__module__", "")).startswith(READ_BY_DOCMEND)


class SybilHost(Host):
    def __init__(self, plugin: Plugin, settings: Fields) -> None:
        self.plugin = plugin
        self.waiting: list[Any] = []
        self.sessions: dict[int, Session] = {}
        self.session: Session | None = None

    def run(self, run: Run) -> None:
        plugin, file = self.plugin, run.request["file"]
        if plugin.is_ignored(file):
            return run.be_ready(unchecked="is in a file that conftest.py tells pytest to ignore")
        items = [each for each in plugin.collect([file]) if hasattr(each, "example")]
        if plugin.error and not items:
            return run.be_ready(**describe_at_fault(plugin.error, run.root))
        self.waiting = sorted(items, key=lambda each: each.example.line)
        if run.load():
            for scope in run.scopes:
                while scope.steps:
                    self.take_step(run, scope)
        plugin.finish()

    def take_step(self, run: Run, scope: Scope) -> None:
        line, count = data_of(scope.steps[-1]).get("line", 0), len(scope.steps)
        passed = [each for each in self.waiting if each.example.line <= line]
        del self.waiting[: len(passed)]
        item = passed.pop() if passed and not is_foreign(passed[-1]) else None
        for other in filter(is_foreign, passed):
            self.plugin.run(other)
        if item is None:
            return run.take_step(scope, self.session or run.session_for(scope))

        def work() -> None:
            names = item.example.namespace
            self.session = self.sessions.setdefault(id(names), Session(names))
            # Sybil gives a doctest this name, and a block of code none.
            is_named = "__name__" in names or data_of(scope.steps[-1]).get("script")
            if not is_named:
                names["__name__"] = "__test__"
            run.take_step(scope, self.session)
            # Each example is a test of its own, so a skip ends no other.
            run.evaluator.ended.clear()
            if not is_named:
                names.pop("__name__", None)

        fields = self.plugin.run(item, work)
        if len(scope.steps) == count:
            run.finish(scope, fields or {"unchecked": "is left out by a pytest plugin"})
