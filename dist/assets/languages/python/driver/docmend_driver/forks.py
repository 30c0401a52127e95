"""A tree of forks, so that imports are paid once and a clean start is cheap.

The root imports nothing of the user's. Each stage below it adds one thing: folders on the path, conf.py,
pytest with its conftest.py, a package, and what earlier examples imported. A stage stays alive and passes each request
down to the next. The last one forks once more to run it, unless it may share that process with others.
"""

from __future__ import annotations

import gc
import os
import sys
import traceback

from . import modules, wire
from .run import Run
from .stages import can_fork, stages_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import BinaryIO, Callable, NoReturn

    from .hosting import Host
    from .sphinx_conf import Conf
    from .wire import Fields

MOST_CHILDREN = 4
# Less than a pipe holds, so that a fork can end before its answer is read.
MOST_ANSWER_BYTES = 60_000
UNPREPARED = b"unprepared\n"


def fork(work: Callable[[], object]) -> int:
    child = os.fork()
    if child == 0:
        try:
            work()
        except BaseException:
            traceback.print_exc()
            os._exit(1)
        os._exit(0)
    return child


def report_end(request: Fields, child: int) -> None:
    status = os.waitpid(child, 0)[1]
    if os.WIFSIGNALED(status):
        import signal

        wire.reply(request, "end", signal=signal.Signals(os.WTERMSIG(status)).name)
    else:
        wire.reply(request, "end", status=os.WEXITSTATUS(status))


class Child:
    def __init__(self, serve: Callable[[BinaryIO, BinaryIO], object]) -> None:
        down, up = os.pipe(), os.pipe()

        def start() -> None:
            os.close(down[1])
            os.close(up[0])
            serve(os.fdopen(down[0], "rb"), os.fdopen(up[1], "wb"))

        self.pid = fork(start)
        os.close(down[0])
        os.close(up[1])
        self.requests, self.answers = os.fdopen(down[1], "wb"), os.fdopen(up[0], "rb")

    def ask(self, line: bytes) -> bytes:
        """Empty if the child has ended."""
        try:
            self.requests.write(line)
            self.requests.flush()
        except OSError:
            return b""
        return self.answers.readline()

    def close(self) -> None:
        for pipe in (self.requests, self.answers):
            try:
                pipe.close()
            except OSError:
                continue


class Stage:
    def __init__(self, inbox: BinaryIO) -> None:
        self.inbox = inbox
        self.outbox: BinaryIO | None = None
        self.prepared: list[Fields] = []
        self.children: dict[str, Child] = {}
        self.host: Host | None = None
        self.conf: Conf | None = None
        self.wanted_modules: list[str] = []

    def serve(self, line: bytes) -> NoReturn:
        while line:
            self.handle(line, wire.decode(line))
            self.answer(b"\n")
            line = self.inbox.readline()
        os._exit(0)

    def answer(self, text: bytes) -> None:
        if self.outbox:
            self.outbox.write(text)
            self.outbox.flush()

    def handle(self, line: bytes, request: Fields) -> None:
        if {"shared": True} in self.prepared:
            return self.run_here(request)
        modules.preload(self.wanted_modules)
        self.wanted_modules = []
        for stage in stages_of(request):
            if stage in self.prepared:
                continue
            if not can_fork():
                self.prepare(stage, request, line)
            elif self.pass_down(stage, line, request):
                return
        if not can_fork():
            Run(request, self.conf).start(self.host)
            os._exit(0)
        self.run_in_fork(request)

    def pass_down(self, stage: Fields, line: bytes, request: Fields) -> bool:
        """False if the stage cannot be prepared. The run then meets the same error, and reports it."""
        key = wire.encode(stage)
        child = self.children.pop(key, None) or Child(lambda inbox, outbox: self.become(stage, inbox, outbox))
        answer = child.ask(line)
        if answer == b"\n":
            self.children[key] = child
            if len(self.children) > MOST_CHILDREN:
                oldest = self.children.pop(next(iter(self.children)))
                oldest.close()
                os.waitpid(oldest.pid, 0)
            return True
        child.close()
        if answer == UNPREPARED:
            os.waitpid(child.pid, 0)
            return False
        report_end(request, child.pid)
        return True

    def close_pipes(self) -> None:
        """In a fork, so that each pipe ends when the process that owns it does."""
        for child in self.children.values():
            child.close()
        self.children = {}
        self.inbox.close()
        if self.outbox:
            self.outbox.close()

    def become(self, stage: Fields, inbox: BinaryIO, outbox: BinaryIO) -> None:
        self.close_pipes()
        self.inbox, self.outbox = inbox, outbox
        line = inbox.readline()
        self.prepare(stage, wire.decode(line), line)
        self.answer(UNPREPARED)

    def prepare(self, stage: Fields, request: Fields, line: bytes) -> None:
        """Goes on to serve requests, and so returns only if it fails."""

        def go_on(host: Host | None) -> NoReturn:
            self.host = host
            # A collection in a fork would touch, and so copy, every page of objects.
            gc.freeze()
            self.serve(line)

        self.prepared = [*self.prepared, stage]
        if "pytest" in stage:
            from .hosting import start_pytest

            start_pytest(stage["pytest"], request, go_on)
        sys.path[:0] = stage.get("path", [])
        if "conf" in stage:
            from .sphinx_conf import Conf

            self.conf = Conf(stage["conf"], request["root"])
        if "package" in stage:
            try:
                modules.import_file(stage["package"], request["root"])
            except BaseException:
                return
        go_on(self.host)

    def run_here(self, request: Fields) -> None:
        streams = sys.stdout, sys.stderr, sys.displayhook
        Run(request, self.conf).start(self.host)
        sys.stdout, sys.stderr, sys.displayhook = streams
        wire.reply(request, "end", status=0)

    def run_in_fork(self, request: Fields) -> None:
        heard, told = os.pipe()

        def run() -> None:
            self.close_pipes()
            before = modules.Snapshot()
            Run(request, self.conf).start(self.host)
            if {"warm": True} in self.prepared:
                names = " ".join(before.worth_preloading(request))
                os.write(told, names.encode()[:MOST_ANSWER_BYTES])

        report_end(request, fork(run))
        # So that the read below has something, and does not wait.
        os.write(told, b" ")
        self.wanted_modules = os.read(heard, MOST_ANSWER_BYTES).decode(errors="ignore").split()
        os.close(heard)
        os.close(told)
