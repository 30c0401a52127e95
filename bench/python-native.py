"""Records the verdict of a project's own tool on each example, as JSON in the file that VERDICTS names.

As a script it runs Python's doctest on the files that it is given, or Sphinx if its first argument is `sphinx`. As a
plugin (`-p python-native`) it watches pytest, with its doctests, Sybil's and those of pytest-examples.
"""

from __future__ import annotations

import atexit
import doctest
import importlib
import json
import os
import sys
import warnings
from typing import Any

verdicts: list[dict[str, str]] = []


def record(file: object, source: str, verdict: str) -> None:
    verdicts.append({"file": os.path.relpath(str(file)), "input": source, "verdict": verdict})


def watch(runner: Any, method: str, verdict: str) -> None:
    report = getattr(runner, method)

    def watched(out: Any, test: doctest.DocTest, example: doctest.Example, got: Any) -> Any:
        is_skipped = method == "report_unexpected_exception" and got[0].__name__ == "Skipped"
        if not is_skipped and not test.name.endswith(("(setup code)", "(cleanup code)")):
            record(test.filename or test.name, example.source, verdict)
        return report(out, test, example, got)

    setattr(runner, method, watched)


def watch_runners() -> None:
    run: Any = doctest.DocTestRunner.run

    def watched(runner: Any, *args: Any, **options: Any) -> Any:
        if "report_success" not in vars(runner):
            watch(runner, "report_success", "passed")
            watch(runner, "report_failure", "failed")
            watch(runner, "report_unexpected_exception", "failed")
        return run(runner, *args, **options)

    doctest.DocTestRunner.run = watched  # type: ignore[assignment,method-assign]


def watch_prints(inserter: Any) -> None:
    check = inserter.check_print_statements

    def watched(self: Any, example: Any) -> None:
        verdict = "failed" if self.updated_print_statements(example) else "passed"
        lines = example.source.splitlines()
        for number in {each.line_no for each in self.print_statements()}:
            record(example.path, lines[number - 1], verdict)
        check(self, example)

    inserter.check_print_statements = watched


def pytest_collection_finish() -> None:
    if "pytest_examples.run_code" in sys.modules:
        watch_prints(sys.modules["pytest_examples.run_code"].InsertPrintStatements)


@atexit.register
def save() -> None:
    with open(os.environ["VERDICTS"], "w") as file:
        json.dump(verdicts, file)


watch_runners()
if __name__ == "__main__" and sys.argv[1:2] == ["sphinx"]:
    importlib.import_module("sphinx.cmd.build").main(sys.argv[2:])
elif __name__ == "__main__":
    warnings.simplefilter("ignore")
    sys.path.insert(0, os.getcwd())
    for path in sys.argv[1:]:
        module = importlib.import_module(path[:-3].replace("/", ".").replace(".__init__", ""))
        for test in doctest.DocTestFinder().find(module):
            doctest.DocTestRunner(verbose=False).run(test, out=lambda text: None)
