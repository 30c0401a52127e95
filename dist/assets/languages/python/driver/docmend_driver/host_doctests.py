"""Runs each docstring, or a whole page, as the item that pytest's doctest plugin makes of it."""

from __future__ import annotations

import doctest
from typing import TYPE_CHECKING, Any

from .errors import describe_at_fault
from .hosting import Host

if TYPE_CHECKING:
    from .plugin import Plugin
    from .run import Run, Scope
    from .wire import Fields


def is_expected_to_fail(item: Any) -> bool:
    return any(mark.args[:1] != (False,) for mark in item.iter_markers("xfail"))


def accepts(item: Any, step: Fields, output: str) -> bool:
    """Whether the checker that pytest uses lets this output pass. A project may have brought its own."""
    runner = item.runner
    same = [each for each in item.dtest.examples if each.source == step["code"]]
    got = output if output.endswith("\n") or not output else output + "\n"

    def passes(example: doctest.Example) -> bool:
        flags = runner.optionflags
        for flag, is_on in example.options.items():
            flags = flags | flag if is_on else flags & ~flag
        return bool(runner._checker.check_output(example.want, got, flags))

    # Where an input stands twice, the step's place among them tells which it is.
    example = same[0] if same else None
    if example:
        item.dtest.examples = [each for each in item.dtest.examples if each is not example]
    try:
        return bool(example and example.want != got and passes(example))
    except Exception:
        return False


class DoctestHost(Host):
    def __init__(self, plugin: Plugin, settings: Fields) -> None:
        self.plugin = plugin
        self.selected: list[Any] = []

    def run(self, run: Run) -> None:
        plugin, file = self.plugin, run.request["file"]
        if plugin.is_ignored(file):
            return run.be_ready(unchecked="is in a file that conftest.py tells pytest to ignore")
        self.selected = plugin.collect([file])
        parent = next((each for each in plugin.collectors if type(each).__name__.startswith("Doctest")), None)
        fault = plugin.error and describe_at_fault(plugin.error, run.root)
        if fault and fault.get("place", {}).get("file", "").endswith("conftest.py"):
            return run.be_ready(**fault)
        if fault and isinstance(plugin.error, ImportError) and self.ignores_import_errors():
            return run.be_ready(unchecked="is in a module that cannot be imported, which pytest is told to ignore")
        if not parent:
            return run.run_plainly()
        if run.load(vars(parent).get("_obj")):
            for scopes in [[scope] for scope in run.scopes] if run.module else [run.scopes]:
                self.play(run, scopes, self.item_for(parent, run, scopes[0].owner))
        plugin.finish()

    def ignores_import_errors(self) -> bool:
        return bool(self.plugin.session.config.getoption("doctest_ignore_import_errors", False))

    def item_for(self, parent: Any, run: Run, owner: str) -> Any:
        module = run.module.__name__ if run.module else ""
        items = [each for each in self.plugin.collected if hasattr(each, "dtest")]
        names = [f"{module}.{owner}", module] if module.split(".")[-1] == owner else [f"{module}.{owner}"]
        for name in names:
            for item in items:
                if item.name == name or not module:
                    self.plugin.collected.remove(item)
                    return item
        # doctest's finder misses this docstring, or its parser refuses the page.
        from _pytest.doctest import DoctestItem

        runner, test = doctest.DocTestRunner(), doctest.DocTest([], {}, names[0], None, None, None)
        item = DoctestItem.from_parent(parent, name=names[0], runner=runner, dtest=test)
        self.selected.append(item)
        return item

    def play(self, run: Run, scopes: list[Scope], item: Any) -> None:
        def judged(step: Fields, fields: Fields) -> Fields:
            if accepts(item, step, fields.get("output", "")) and "error" not in fields:
                return {**fields, "data": {**fields.get("data", {}), "accepted": True}}
            return fields

        def work() -> None:
            run.review = judged
            for scope in scopes:
                run.play(scope, item.dtest.globs)

        fields: Fields | None
        if item not in self.selected:
            fields = {"unchecked": "is deselected by the project's pytest settings"}
        elif is_expected_to_fail(item):
            fields = {"unchecked": "is marked in pytest as expected to fail"}
        else:
            fields = self.plugin.run(item, work)
        for scope in scopes:
            run.leave(scope, fields or {"unchecked": "is left out by a pytest plugin"})
