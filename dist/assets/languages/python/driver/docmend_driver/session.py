"""Evaluates code in one namespace."""

from __future__ import annotations
import __future__

import ast
import io
import itertools
import linecache
import sys

from .modules import import_standard

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .wire import Fields

COROUTINE = 0x80  # inspect.CO_COROUTINE; inspect is slow to import
FEATURES: Fields = {name: getattr(__future__, name) for name in __future__.all_feature_names}
RICH_FORMS = {
    "image/svg+xml": "_repr_svg_",
    "image/png": "_repr_png_",
    "image/jpeg": "_repr_jpeg_",
    "text/html": "_repr_html_",
    "text/markdown": "_repr_markdown_",
    "text/latex": "_repr_latex_",
}
numbers = itertools.count(1)


def in_base64(data: bytes) -> str:
    return str(import_standard("base64").b64encode(data), "ascii")


def display(value: Any) -> dict[str, str]:
    if value is None:
        return {}
    forms = {"text/plain": repr(value)}
    for mime, method in RICH_FORMS.items():
        data = None if isinstance(value, type) else getattr(value, method, lambda: None)()
        data = data[0] if isinstance(data, tuple) else data
        if isinstance(data, (bytes, str)):
            forms[mime] = data if isinstance(data, str) else in_base64(data)
    if hasattr(value, "savefig") and not isinstance(value, type):
        image = io.BytesIO()
        value.savefig(image, format="png")
        forms["image/png"] = in_base64(image.getvalue())
    if isinstance(value, str):
        forms["text/x-string"] = value
    return forms


def label_for(source: str, given: str | None = None) -> str:
    """A file name under which tracebacks and `inspect` find this source."""
    label = given or f"<example {next(numbers)}>"
    linecache.cache[label] = (len(source), None, source.splitlines(True), label)
    return label


def busy_threads() -> set[object]:
    """A pool's workers, and daemons, wait for work rather than do it."""
    threads = sys.modules["threading"].enumerate() if "threading" in sys.modules else []
    pools = ("concurrent.futures", "multiprocessing")
    origins = {each: str(getattr(getattr(each, "_target", None) or each, "__module__", "")) for each in threads[1:]}
    return {each for each, origin in origins.items() if not each.daemon and not origin.startswith(pools)}


class Session:
    def __init__(self, names: Fields) -> None:
        self.names = names
        self.loop: Any = None
        self.earlier_threads = busy_threads()
        self.has_fixtures = False
        self.stdout: Any = None
        self.displayhook: Any = None
        # Plain blocks of a page that have not run, since no example has needed them.
        self.waiting: list[Fields] = []
        self.flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
        for name, feature in FEATURES.items():
            if names.get(name) is feature:
                self.flags |= FEATURES[name].compiler_flag

    def evaluate(self, source: Any, label: str, mode: str) -> Any:
        code = compile(source, label, mode, self.flags, True)
        value = eval(code, self.names)
        if code.co_flags & COROUTINE:
            self.loop = self.loop or import_standard("asyncio").new_event_loop()
            return self.loop.run_until_complete(value)
        return value

    def has_pending_work(self) -> bool:
        return bool(
            busy_threads() - self.earlier_threads or (self.loop and sys.modules["asyncio"].all_tasks(self.loop))
        )

    def run(self, source: str, mode: str, label: str | None = None) -> None:
        self.evaluate(source, label_for(source, label), mode)

    def display(self, source: str) -> dict[str, str]:
        label = label_for(source)
        tree = ast.parse(source, label)
        last = tree.body[-1] if tree.body else None
        if not isinstance(last, ast.Expr):
            self.evaluate(tree, label, "exec")
            return {}
        tree.body.pop()
        self.evaluate(tree, label, "exec")
        return display(self.evaluate(ast.Expression(last.value), label, "eval"))
