"""Runs conf.py before the examples, as Sphinx does. Sphinx itself need not be installed."""

from __future__ import annotations
import __future__

import ast
import os
import re
import sys
import types

from .errors import cause_of, describe, frames_of, message_of
from .modules import is_within

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .wire import Fields

# The toolchain names this module in place of set-up code that only running conf.py can give.
MODULE = "docmend_conf"
GLOBAL_CODE = ("doctest_global_setup", "doctest_global_cleanup")
FILE_NAME = re.compile(r"""["']([\w.-]*[./][\w./-]*\w/?)["']""")


class Tags(set):  # type: ignore[type-arg]
    has = set.__contains__
    remove = set.discard


def is_usual_checker(doctest: Any) -> bool:
    return getattr(doctest.OutputChecker.check_output, "__globals__", None) is vars(doctest)


class Conf:
    def __init__(self, path: str, root: str) -> None:
        self.path = path
        self.root = root
        module = sys.modules[MODULE] = types.ModuleType(MODULE)
        self.names = vars(module)
        self.names.update(dict.fromkeys(GLOBAL_CODE, ""), __file__=path, tags=Tags())
        # The line that last changed each of GLOBAL_CODE.
        self.lines: dict[str, int] = {}
        # The fields of a reply, if the examples cannot run.
        self.fault: Fields | None = None
        self.warning: Fields | None = None
        self.load()
        # It is slow to import, and a conf.py that changes it has done so.
        self.doctest: Any = sys.modules.get("doctest")
        self.has_checker = bool(self.doctest) and not is_usual_checker(self.doctest)
        sys.path[:0] = [str(each) for each in self.names.get("doctest_path") or ()]

    def load(self) -> None:
        folder = os.getcwd()
        os.chdir(os.path.dirname(self.path))
        sys.argv[:] = ["sphinx-build", "-b", "doctest"]
        try:
            with open(self.path, "rb") as file:
                statements = ast.parse(file.read(), self.path).body
        except (SyntaxError, ValueError) as error:
            statements = []
            self.fail(error, getattr(error, "lineno", None) or 1)
        flags = 0
        for statement in statements:
            before = [self.names.get(name) for name in GLOBAL_CODE]
            try:
                code = compile(ast.Module([statement], []), self.path, "exec", flags, True)
                flags |= code.co_flags & __future__.annotations.compiler_flag
                exec(code, self.names)
            except BaseException as error:
                self.fail(error, statement.lineno)
            if self.fault:
                break
            changed = [name for name, old in zip(GLOBAL_CODE, before) if self.names.get(name) is not old]
            self.lines.update(dict.fromkeys(changed, statement.lineno))
        sys.argv[:] = [""]
        os.chdir(folder)

    def fail(self, error: BaseException, line: int) -> None:
        """What this machine lacks is often needed only to build the site, so the rest of the file still runs."""
        if self.warning:
            return
        own = [each.tb_lineno for each in frames_of(error) if each.tb_frame.f_code.co_filename == self.path]
        place = {"file": self.path, "line": own[-1] if own else line}
        cause = cause_of(error, self.root) or {}
        goes_on = "The examples ran without this line."
        if cause.get("kind") == "missing-dependency":
            message = f"conf.py needs the package {cause['name']}, which is not installed"
            advice = f"{goes_on} Install the project and its docs dependencies in a step before docmend."
        elif cause.get("kind") == "unchecked" or isinstance(error, OSError) or type(error).__module__ == "subprocess":
            message = f"conf.py raised {message_of(error).splitlines()[0]}"
            advice = f"{goes_on} Sphinx would stop here on this machine."
        else:
            self.fault = {**describe(error, self.root), "place": place}
            return
        self.warning = {**place, "message": message, "help": advice}

    def folder_for(self, request: Fields) -> str:
        """People run Sphinx at the top, or with `make` among the docs. The files that the examples name tell which."""
        names = {name for step in request["steps"] for name in FILE_NAME.findall(step["code"])}
        site = os.path.dirname(self.path)
        folders = [str(request["cwd"]), *(each for each in (site, os.path.dirname(site)) if is_within(self.root, each))]
        return max(folders, key=lambda folder: sum(os.path.exists(os.path.join(folder, name)) for name in names))

    def review(self, step: Fields, fields: Fields) -> Fields:
        """Adds what conf.py has to say to the reply to a step."""
        if self.warning:
            fields, self.warning = {**fields, "warning": self.warning}, None
        if "error" in fields and step["mode"] == "script":
            for name, line in self.lines.items():
                if f'"{MODULE}").{name}' in step["code"] or step["code"].split() == str(self.names[name]).split():
                    return {**fields, "place": {"file": self.path, "line": line}}
        if self.accepts((step.get("data") or {}).get("stated"), fields):
            return {**fields, "data": {**fields.get("data", {}), "accepted": True}}
        return fields

    def accepts(self, stated: Fields | None, fields: Fields) -> bool:
        """Whether a checker or flags that only running conf.py could give let the output pass."""
        if not (stated and self.doctest) or "unchecked" in fields or not (self.has_checker or stated["addsDefaults"]):
            return False
        want = stated.get("error") if "error" in fields else stated["output"]
        got = str(fields.get("error", fields["output"]))
        flags = self.names.get("doctest_default_flags", 0) if stated["addsDefaults"] else 0
        try:
            for name in stated["flags"]:
                flags |= self.doctest.OPTIONFLAGS_BY_NAME.get(name, 0)
            got += "\n" if got and not got.endswith("\n") else ""
            return want is not None and bool(self.doctest.OutputChecker().check_output(want, got, flags))
        except Exception:
            return False
