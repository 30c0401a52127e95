"""Runs the steps of one request, each scope in the namespace that doctest would give it."""

from __future__ import annotations

import builtins
import itertools
import os
import sys
import types

from . import wire
from .errors import Unchecked, describe
from .modules import import_file, preload
from .session import Session
from .steps import Evaluator, unmet_condition

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

    from .hosting import Host
    from .sphinx_conf import Conf
    from .wire import Fields


class Scope:
    def __init__(self, written: Fields, steps: list[Fields]) -> None:
        self.name: str | None = written.get("name")
        self.owner: str = written.get("owner") or ""
        self.data = wire.data_of(written)
        # Those that have no reply yet, last first.
        self.steps = steps[::-1]


class Run:
    def __init__(self, request: Fields, conf: Conf | None) -> None:
        self.request = request
        self.conf = conf
        self.root: str = request["root"]
        written = request.get("scopes") or [request]
        groups = itertools.groupby(request["steps"], lambda step: step.get("scope", 0))
        self.scopes = [Scope(written[at], list(steps)) for at, steps in groups]
        self.evaluator = Evaluator(request)
        self.module: types.ModuleType | None = None
        self.module_names: Fields = {}
        self.sessions: dict[object, tuple[types.ModuleType | None, Session]] = {}
        self.is_ready = False
        # Lets a host add to the reply to a step.
        self.review: Callable[[Fields, Fields], Fields] = lambda step, fields: fields

    def start(self, host: Host | None) -> None:
        os.chdir(self.conf.folder_for(self.request) if self.conf else self.request["cwd"])
        unmet = unmet_condition({"requires": wire.setting(self.request, "requires") or ()}, {})
        if unmet:
            self.be_ready(unchecked=unmet)
        elif self.conf and self.conf.fault:
            self.be_ready(**self.conf.fault)
        elif host and not wire.is_survey(self.request):
            host.run(self)
        else:
            self.run_plainly()
        self.be_ready()

    def run_plainly(self) -> None:
        if self.load():
            for scope in self.scopes:
                self.play(scope)

    def load(self, module: types.ModuleType | None = None) -> bool:
        """Imports the module of the docstrings. False after replying that it cannot be imported."""
        path = self.request["file"]
        if self.request["origin"] == "page":
            return True
        try:
            with self.evaluator.guarding(all(step.get("guarded") for step in self.request["steps"])):
                self.module = module or import_file(path, self.root, bool(wire.setting(self.request, "sharesProcess")))
        except BaseException as error:
            if path.endswith(".pyi") and isinstance(error, ImportError):
                error = Unchecked("is in a stub whose module cannot be imported")
            self.be_ready(**describe(error, self.root))
            return False
        self.evaluator.module = self.module
        # As in doctest, each docstring starts from the globals as they were before any example ran.
        self.module_names = dict(vars(self.module))
        return True

    def be_ready(self, **fields: object) -> None:
        """Sent as late as it can be, since preparing may take longer than an example."""
        if not self.is_ready:
            self.is_ready = True
            wire.reply(self.request, "ready", **fields)

    def session_for(self, scope: Scope) -> Session:
        is_shared = not self.module and not scope.data.get("alone")
        key = (None if scope.data.get("sharesPage") else scope.name) if is_shared else scope
        if key not in self.sessions:
            main = None if self.module or scope.data.get("bare") else types.ModuleType("__main__")
            names = vars(main) if main else {} if scope.data.get("bare") else dict(self.module_names)
            if self.module and not scope.data:
                # No tool runs this docstring, and its reader takes the package itself for imported.
                package = self.module.__name__.split(".")[0]
                if hasattr(sys.modules.get(package), "__path__") and not hasattr(builtins, package):
                    names.setdefault(package, sys.modules[package])
            self.sessions[key] = (main, Session(names))
            vars(builtins).pop("_", None)
        main, session = self.sessions[key]
        if main:
            # pickle, dataclasses and typing look a class up by its module's name.
            sys.modules["__main__"] = main
        return session

    def play(self, scope: Scope, added: Fields | None = None) -> None:
        preload(scope.data.get("imports", []))
        session = self.session_for(scope)
        if added and not session.has_fixtures:
            session.has_fixtures = True
            session.names.update(added)
        if self.module and any(name in self.module_names for name in ("__doctest_skip__", "__doctest_requires__")):
            from .requirements import reason_to_skip

            reason = reason_to_skip(self.module, scope.owner)
            if reason:
                self.leave(scope, {"unchecked": reason})
        while scope.steps:
            self.take_step(scope, session)

    def name_of(self, scope: Scope) -> str:
        """As doctest names a test."""
        if not self.module:
            return os.path.basename(str(self.request["file"]))
        name = self.module.__name__
        is_of_module = name.split(".")[-1] == scope.owner and scope.owner not in self.module_names
        return name if is_of_module else f"{name}.{scope.owner}"

    def take_step(self, scope: Scope, session: Session) -> None:
        self.be_ready()
        step = scope.steps[-1]
        self.evaluator.test_name = scope.data.get("testName") or self.name_of(scope)
        fields = {"output": "", **self.evaluator.evaluate(step, session)}
        self.finish(scope, self.review(step, self.conf.review(step, fields) if self.conf else fields))

    def finish(self, scope: Scope, fields: Fields) -> None:
        """Replies to the scope's next step."""
        self.be_ready()
        scope.steps.pop()
        wire.reply(self.request, "done", **{"output": "", **fields})

    def leave(self, scope: Scope, fields: Fields) -> None:
        while scope.steps:
            self.finish(scope, fields)
