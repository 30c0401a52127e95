"""Prints, as JSON, the verdict of Python's own doctest on each example of the files named."""

import doctest
import importlib
import json
import os
import sys
import warnings


class Recorder(doctest.DocTestRunner):
    def record(self, example, verdict):
        verdicts.append({"file": path, "input": example.source, "verdict": verdict})

    def report_success(self, out, test, example, got):
        self.record(example, "passed")

    def report_failure(self, out, test, example, got):
        self.record(example, "failed")

    report_unexpected_exception = report_failure


warnings.simplefilter("ignore")
sys.path.insert(0, os.getcwd())
verdicts = []
for path in sys.argv[1:]:
    module = importlib.import_module(path[:-3].replace("/", ".").replace(".__init__", ""))
    for test in doctest.DocTestFinder().find(module):
        Recorder(verbose=False).run(test)
print("\n" + json.dumps(verdicts))
