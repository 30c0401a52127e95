"""Evaluates one step, with what its data asks for."""

from __future__ import annotations

import contextlib
import os
import sys

from . import wire
from .errors import Unchecked, describe, skip_reason
from .modules import import_own_packages

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType
    from typing import Callable, ContextManager, Iterator

    from .guard import Guard
    from .prints import Script
    from .session import Session
    from .wire import Fields


def condition(holds: object, reason: object = None) -> object:
    """The `if(…)` of Sybil's skips."""
    return holds and (reason or True)


def unmet_condition(data: Fields, names: Fields) -> str | None:
    for requirement in data.get("requires", ()):
        from .requirements import is_installed

        if not is_installed(requirement):
            return f"needs {requirement}, which is not installed"
    reason = "skipIf" in data and eval(data["skipIf"], {**names, "__docmend_if": condition})
    if not reason:
        return None
    why = reason if isinstance(reason, str) else data["skipIf"].replace("__docmend_", "", 1)
    return f"is skipped by its condition: {why}"


def characters_named(names: list[str]) -> dict[str, str]:
    import unicodedata

    found = {}
    for name in names:
        with contextlib.suppress(KeyError):
            found[name] = unicodedata.lookup(name)
    return found


@contextlib.contextmanager
def handling_warnings(how: str) -> Iterator[None]:
    """The IGNORE_WARNINGS and SHOW_WARNINGS of doctestplus."""
    import warnings

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for each in caught if how == "show" else []:
        print(f"{each.category.__name__}: {each.message}")


class Evaluator:
    def __init__(self, request: Fields) -> None:
        self.request = request
        self.capture = wire.Capture(request)
        self.pid = os.getpid()
        self.module: ModuleType | None = None
        self.guard: Guard | None = None
        self.script: Script | None = None
        # Runs a script with `#>` comments, where the project's own test is to do so.
        self.run_script: Callable[[Script, Fields], None] | None = None
        # A skip at run time ends its docstring or page.
        self.ended: dict[Session, Fields] = {}
        # Why a name may be unknown: the fixtures that might define it could not be had.
        self.missing: str | None = None
        self.showed_value = False
        self.test_name = ""
        self.stderr: wire.Tee | None = None

    def guarding(self, wanted: object) -> ContextManager[None]:
        if not wanted:
            return contextlib.nullcontext()
        from .guard import Guard

        self.guard = self.guard or Guard(self.request.get("scratch"), self.request["root"])
        return self.guard.watching()

    def show_value(self, value: object) -> None:
        self.showed_value = value is not None
        sys.__displayhook__(value)

    def evaluate(self, step: Fields, session: Session) -> Fields:
        data = wire.data_of(step)
        if session in self.ended:
            return self.ended[session]
        if data.get("waits"):
            session.waiting.append(step)
            return {}
        if "index" not in data and not self.stderr:
            self.stderr = sys.stderr = wire.Tee(sys.stderr, self.capture)
        outer, sys.stdout = sys.stdout, session.stdout or self.capture
        sys.displayhook = session.displayhook or self.show_value
        self.showed_value = False
        try:
            self.run_preludes(step, session)
            with self.guarding(step.get("guarded")):
                if step.get("guarded"):
                    import_own_packages(step["code"], session.names, self.request["root"])
                unmet = unmet_condition(data, session.names)
                fields: Fields = {"data": {"skipped": unmet}} if unmet else self.dispatch(step, data, session)
        except BaseException as error:
            fields = self.failure(error, step, session)
        if os.getpid() != self.pid:
            # The example forked; only the original reports.
            os._exit(0)
        # An example may replace either for the rest of its docstring.
        session.stdout, session.displayhook, sys.stdout = sys.stdout, sys.displayhook, outer
        output = self.capture.take()
        both = self.stderr and self.stderr.take_merged_with(output)
        if both and data.get("keepsStderr"):
            fields["data"] = {**fields.get("data", {}), "withStderr": both}
        if session.has_pending_work():
            fields["data"] = {**fields.get("data", {}), "pending": True}
        if "characters" in data:
            fields["data"] = {**fields.get("data", {}), "characters": characters_named(data["characters"])}
        return {"output": output, **fields}

    def failure(self, error: BaseException, step: Fields, session: Session) -> Fields:
        data = wire.data_of(step)
        if isinstance(error, SystemExit) and not data.get("expectsError"):
            os._exit(error.code & 0xFF if isinstance(error.code, int) else int(error.code is not None))
        fields = describe(error, self.request["root"])
        if skip_reason(error) and not isinstance(error, Unchecked) and "prints" not in data:
            self.ended[session] = fields
        if self.script and "prints" in data and "unchecked" in fields:
            self.script.unchecked = fields["unchecked"]
        if "error" in fields:
            if self.missing and isinstance(error, NameError):
                fields["data"]["cause"] = {"kind": "missing-dependency", "name": self.missing}
            if self.script and "prints" in data:
                fields["data"]["line"] = self.script.line_of(error)
        return fields

    def run_preludes(self, step: Fields, session: Session) -> None:
        if not session.waiting:
            return
        from .preludes import take_needed

        for prelude in take_needed(session.waiting, step["code"], session.names):
            with contextlib.suppress(BaseException), self.guarding(prelude.get("guarded")):
                session.run(prelude["code"], "exec")
        self.capture.take()
        if self.stderr:
            self.stderr.take_merged_with("")

    def dispatch(self, step: Fields, data: Fields, session: Session) -> Fields:
        if "survey" in data:
            from .survey import survey

            return {"data": survey(str(self.module and self.module.__file__), data["survey"] == "package")}
        if "prints" in data:
            from .prints import Script

            self.script = Script(step["code"], data["prints"])
            if self.run_script:
                self.run_script(self.script, data)
            else:
                self.script.run(session)
            return {}
        if "print" in data:
            return self.script.outcome(data["print"]) if self.script else {"unchecked": "follows code that did not run"}
        if step["mode"] == "display":
            return {"display": session.display(step["code"])}
        if data.get("clear"):
            for name in [name for name in session.names if not name.startswith("__")]:
                del session.names[name]
        mode = "single" if step["mode"] == "example" and not data.get("script") else "exec"
        with handling_warnings(data["warnings"]) if "warnings" in data else contextlib.nullcontext():
            session.run(step["code"], mode, f"<doctest {self.test_name}[{data['index']}]>" if "index" in data else None)
        return {"data": {"showedValue": True}} if self.showed_value else {}
