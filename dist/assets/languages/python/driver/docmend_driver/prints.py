"""Runs a script whose `print` calls have their output below them, in the forms of pytest-examples."""

from __future__ import annotations

import ast
import builtins
import re
import sys

from .errors import frames_of
from .session import label_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType
    from typing import Any, Callable

    from .session import Session
    from .wire import Fields

PREFIX = "#> "


def text_of(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, set) and value:
        try:
            return "{" + ", ".join(map(repr, sorted(value))) + "}"
        except TypeError:
            pass
    return re.sub("0x[a-f0-9]{8,12}>", "0x0123456789ab>", str(value))


def is_same_literal(stated: str, shown: str) -> bool:
    """Whatever their quotes, spacing and order of keys. The characters keep 1 apart from 1.0 and True."""
    try:
        ours, theirs = ast.literal_eval(stated), ast.literal_eval(shown)
    except (SyntaxError, ValueError, TypeError, MemoryError, RecursionError):
        return False
    return bool(ours == theirs) and sorted(repr(ours)) == sorted(repr(theirs))


class Script:
    def __init__(self, source: str, settings: Fields) -> None:
        self.source = source
        self.label = label_for(source)
        # The line, the separator, and each argument's text with whether it is a string.
        self.calls: list[tuple[int, str, list[tuple[str, bool]]]] = []
        # None: an output is never too long for one line.
        self.line_length: int | None = settings.get("lineLength")
        self.values: dict[int, list[Fields]] = {line: [] for line in settings.get("values", ())}
        self.rewrite_asserts: Callable[[ast.Module], object] = lambda tree: None
        self.rewrite: Callable[[str], str] = str
        self.black_mode: Any = None
        self.unchecked: str | None = "follows code that did not run to its end"

    def record_value(self, line: int, value: object) -> None:
        self.values[line].append({"text": repr(value), "str": str(value)})

    def parse(self) -> ast.Module:
        tree = ast.parse(self.source, self.label)
        expressions = [node for node in ast.walk(tree) if isinstance(node, ast.Expr) and node.lineno in self.values]
        for node in expressions:
            function = ast.Name("__docmend_value__", ast.Load())
            node.value = ast.copy_location(ast.Call(function, [ast.Constant(node.lineno), node.value], []), node)
        self.rewrite_asserts(ast.fix_missing_locations(tree))
        return tree

    def run(self, session: Session, then: Callable[[], None] = lambda: None) -> None:
        def record(*values: Any, sep: str | None = None, **options: Any) -> None:
            caller: FrameType = sys._getframe(1)
            if caller.f_code.co_filename != self.label or options.get("file") not in (None, sys.stdout, sys.stderr):
                return real_print(*values, sep=sep, **options)
            texts = [(text_of(value), isinstance(value, str)) for value in values]
            self.calls.append((caller.f_lineno, " " if sep is None else sep, texts))
            # So that the limit on output holds here too.
            return real_print(*(text for text, _ in texts))

        tree = self.parse()
        real_print, vars(builtins)["print"] = print, record
        session.names.update(__file__=self.label, __docmend_value__=self.record_value)
        try:
            session.evaluate(tree, self.label, "exec")
            then()
            self.unchecked = None
        finally:
            vars(builtins)["print"] = real_print

    def line_of(self, error: BaseException) -> int | None:
        lines = [each.tb_lineno for each in frames_of(error) if each.tb_frame.f_code.co_filename == self.label]
        return lines[-1] if lines else getattr(error, "lineno", None)

    def laid_out(self, text: str, width: int) -> str:
        try:
            black = __import__("black")
            mode = self.black_mode or black.Mode(string_normalization=False)
            mode.line_length = width
            return str(black.format_str(text, mode=mode))
        except Exception:
            # black is not installed, or the text is no Python expression.
            return text

    def written(self, separator: str, texts: list[tuple[str, bool]], column: int) -> Fields:
        text = separator.join(self.rewrite(text) for text, _ in texts)
        width = self.line_length and self.line_length - column
        if not width or ("\n" not in text and len(PREFIX + text) < width):
            return {"text": text}
        parts = (text if is_string else self.laid_out(text, width) for text, is_string in texts)
        long = self.rewrite(f"{separator}\n".join(part.strip("\n") for part in parts))
        return {"text": text, "long": re.sub(r"(?m) +$", "", long)}

    def outcome(self, place: Fields) -> Fields:
        """What the `print` on these lines printed, call by call."""
        if self.unchecked:
            return {"unchecked": self.unchecked}
        shown = self.values.get(place["first"])
        if shown is not None:
            if all(each["text"] == "None" for each in shown):
                return {"data": {"skipped": "states an output below a line that gives no value"}}
            output = "".join(each["text"] + "\n" for each in shown)
            accepted = len(shown) == 1 and any(is_same_literal(place["stated"], text) for text in shown[0].values())
            return {"output": output, "data": {"printed": shown, "showedValue": True, "accepted": accepted}}
        own = [call for call in self.calls if place["first"] <= call[0] <= place["last"]]
        printed = [self.written(separator, texts, place["column"]) for _, separator, texts in own]
        return {"output": "".join(each["text"] + "\n" for each in printed), "data": {"printed": printed}}
