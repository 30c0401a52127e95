"""The pytest plugin through which docmend collects one file, and runs its own steps in place of a test."""

from __future__ import annotations

import contextlib
import fnmatch
import io
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable, Generator, NoReturn

import pytest

from .errors import describe_at_fault
from .modules import is_within, namespace

if TYPE_CHECKING:
    from .wire import Fields


def original(error: BaseException) -> BaseException:
    """pytest wraps the error of a conftest.py or a module in one of its own."""
    is_wrapper = type(error).__name__ in ("ConftestImportFailure", "CollectError")
    return (is_wrapper and error.__cause__) or error


def is_ignored_by(conftest: Any, path: str, config: Any) -> bool:
    folder = os.path.dirname(conftest.__file__)
    if not is_within(folder, path):
        return False
    if any(path == os.path.normpath(os.path.join(folder, each)) for each in getattr(conftest, "collect_ignore", ())):
        return True
    if any(fnmatch.fnmatch(path, os.path.join(folder, each)) for each in getattr(conftest, "collect_ignore_glob", ())):
        return True
    hook = getattr(conftest, "pytest_ignore_collect", None)
    names = hook.__code__.co_varnames[: hook.__code__.co_argcount] if hook else ()
    return bool(hook and hook(**{name: config if name == "config" else Path(path) for name in names}))


class Plugin:
    def __init__(self, on_collection: Callable[[Plugin], NoReturn], root: str) -> None:
        self.on_collection = on_collection
        self.root = root
        self.scratch = os.path.join(tempfile.gettempdir(), f"docmend-pytest-{os.urandom(8).hex()}")
        self.complaints = io.StringIO()
        self.stderr = sys.stderr
        self.session: Any = None
        self.error: BaseException | None = None
        self.targets: list[str] = []
        self.collectors: list[Any] = []
        self.collected: list[Any] = []

    @pytest.hookimpl(hookwrapper=True)
    def pytest_load_initial_conftests(self) -> Generator[None, Any, None]:
        # What conftest.py prints, and the handlers that it sets up, must have the real stream.
        sys.stderr = self.stderr
        outcome = yield
        sys.stderr = self.complaints
        if outcome.excinfo:
            self.error = original(outcome.excinfo[1])

    def pytest_internalerror(self, excinfo: Any) -> None:
        self.error = excinfo.value

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self, session: Any) -> None:
        sys.stderr = self.stderr
        self.session = session
        self.on_collection(self)

    def pytest_collectstart(self, collector: Any) -> None:
        self.collectors.append(collector)

    def pytest_itemcollected(self, item: Any) -> None:
        self.collected.append(item)

    def pytest_exception_interact(self, call: Any) -> None:
        self.error = self.error or original(call.excinfo.value)

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call: Any) -> None:
        if call.excinfo and call.when != "teardown":
            self.error = self.error or call.excinfo.value

    if int(pytest.__version__.split(".")[0]) >= 7:

        @pytest.hookimpl(tryfirst=True)
        def pytest_ignore_collect(self, collection_path: Path) -> bool | None:
            """pytest would otherwise make a collector for each file beside the one that is wanted."""
            path = str(collection_path)
            is_needed = path.endswith("__init__.py") or any(is_within(path, each) for each in self.targets)
            return None if is_needed else True

    def is_ignored(self, file: str) -> bool:
        """By a conftest.py. pytest does not ask this of a file that it is given by name."""
        self.targets = [file]
        config = self.session.config
        plugins = config.pluginmanager.get_plugins()
        conftests = [each for each in plugins if (namespace(each).get("__file__") or "").endswith("conftest.py")]
        paths = [file]
        while is_within(self.root, os.path.dirname(os.path.dirname(paths[-1]))) and len(paths) < file.count(os.sep):
            paths.append(os.path.dirname(paths[-1]))
        return any(is_ignored_by(conftest, path, config) for conftest in conftests for path in paths)

    def collect(self, files: list[str]) -> list[Any]:
        """The items that pytest would run. `collected` also has those that it deselects."""
        self.targets = files
        folders: list[Any] = [each for each in self.collectors if isinstance(each, getattr(pytest, "Directory", ()))]
        self.collectors, self.collected, self.error = folders, [], None
        above = [each for each in folders if is_within(str(each.path), files[0])]
        if above:
            return self.collect_again(Path(files[0]), max(above, key=lambda each: len(each.path.parts)))
        try:
            return list(self.session.perform_collect(files))
        except pytest.UsageError:
            # Nothing collects the file, or `error` says why not.
            return []

    def collect_again(self, file: Path, folder: Any) -> list[Any]:
        """Below a folder of the first collection, since pytest ties the fixtures of a conftest.py to that."""
        session = self.session
        collectors = session.gethookproxy(file).pytest_collect_file(file_path=file, parent=folder)
        items = [item for collector in collectors for item in session.genitems(collector)]
        session.config.hook.pytest_collection_modifyitems(session=session, config=session.config, items=items)
        return items

    def run(self, item: Any, work: Callable[[], object] | None = None) -> Fields | None:
        """Runs `work` as the item's test. Unless that returns, the result says what came in between."""
        self.error = None
        if work:
            item.runtest = work
        # With its parent as the next item, the fixtures of the module and of the session stay up.
        item.config.hook.pytest_runtest_protocol(item=item, nextitem=item.parent)
        return self.error and describe_at_fault(self.error, self.root)

    def finish(self) -> None:
        with contextlib.suppress(Exception):
            self.session._setupstate.teardown_exact(None)
        shutil.rmtree(self.scratch, ignore_errors=True)
        with contextlib.suppress(AttributeError):
            # So that pytest makes the folder again for the next file.
            self.session.config._tmp_path_factory._basetemp = None
