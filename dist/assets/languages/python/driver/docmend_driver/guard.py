"""Keeps an example that nobody asked to run from writing files, starting programs and connecting.

It guards against accidents, by Python's audit events. Code in C can get past it.
"""

from __future__ import annotations

import contextlib
import os
import sys

from .errors import EXAMPLE_FILES, Unchecked
from .modules import import_standard, is_own_file, is_within

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType
    from typing import Any, Iterator

WRITES = "tries to write outside a scratch folder"
STARTS = "tries to start a program"
CONNECTS = "tries to open a connection"
WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC | os.O_APPEND
REFUSED = {
    **dict.fromkeys(["subprocess.Popen", "webbrowser.open", "pty.spawn", "_winapi.CreateProcess"], STARTS),
    **{f"os.{name}": STARTS for name in "system exec fork forkpty posix_spawn spawn startfile".split()},
    **dict.fromkeys(["os.kill", "os.killpg"], "tries to signal a process"),
    **{f"socket.{name}": CONNECTS for name in "connect bind sendto sendmsg".split()},
    **{f"socket.{name}": CONNECTS for name in "getaddrinfo gethostbyname gethostbyaddr getnameinfo".split()},
}
# By event, where its arguments have a path that it changes, and the descriptor of the folder that this is relative to.
CHANGED_PATHS: dict[str, list[tuple[int, int | None]]] = {
    "os.chflags": [(0, None)],
    "os.chmod": [(0, 2)],
    "os.chown": [(0, 3)],
    "os.link": [(0, 2), (1, 3)],
    "os.mkdir": [(0, 2)],
    "os.remove": [(0, 1)],
    "os.removexattr": [(0, None)],
    "os.rename": [(0, 2), (1, 3)],
    "os.rmdir": [(0, 1)],
    "os.setxattr": [(0, None)],
    "os.symlink": [(1, 2)],
    "os.truncate": [(0, None)],
    "os.utime": [(0, 3)],
    "shutil.rmtree": [(0, None)],
    "sqlite3.connect": [(0, None)],
}
NO_FILES = ("", ":memory:", os.devnull, "/dev/stdout", "/dev/stderr")


class Guard:
    def __init__(self, scratch: str | None, root: str) -> None:
        self.scratch = scratch and os.path.realpath(scratch)
        self.root = root
        self.is_on = False
        self.refusal: str | None = None
        self.tempfile = import_standard("tempfile")
        sys.addaudithook(self.audit)
        if os.name == "posix":
            self.audit_fork_exec()

    def audit_fork_exec(self) -> None:
        """multiprocessing starts programs through this function, which has no event of its own."""
        module = import_standard("_posixsubprocess")
        fork_exec = module.fork_exec

        def audited(*args: Any) -> Any:
            self.audit("subprocess.Popen", ())
            return fork_exec(*args)

        module.fork_exec = audited

    @contextlib.contextmanager
    def watching(self) -> Iterator[None]:
        folder, self.tempfile.tempdir = self.tempfile.tempdir, self.scratch
        self.is_on, self.refusal = True, None
        caches, sys.dont_write_bytecode = sys.dont_write_bytecode, True
        try:
            yield
        finally:
            self.is_on, self.tempfile.tempdir = False, folder
            sys.dont_write_bytecode = caches
            # The example may have caught the refusal and gone on.
            if self.refusal:
                raise Unchecked(self.refusal)

    def audit(self, event: str, args: tuple[Any, ...]) -> None:
        if not self.is_on:
            return
        refusal = REFUSED.get(event)
        if event == "open" and args[2] & WRITING and not self.may_write(args[0], None):
            refusal = WRITES
        for path, folder in CHANGED_PATHS.get(event, ()):
            if not self.may_write(args[path], None if folder is None else args[folder]):
                refusal = None if event == "os.mkdir" and os.path.isdir(args[path]) else WRITES
        if refusal and (event == "webbrowser.open" or not self.is_loading_a_library()):
            self.refusal = self.refusal or refusal
            raise Unchecked(refusal)

    def may_write(self, path: Any, folder: int | None) -> bool:
        if isinstance(path, int) or os.fsdecode(path) in NO_FILES:
            return True
        base = f"/proc/self/fd/{folder}" if folder is not None and folder >= 0 else ""
        return bool(self.scratch and is_within(self.scratch, os.path.realpath(os.path.join(base, os.fsdecode(path)))))

    def is_loading_a_library(self) -> bool:
        """Installed packages probe the system and fill their caches as they load. That is not the example's act."""
        frame: FrameType | None = sys._getframe()
        while frame and not frame.f_code.co_filename.startswith(EXAMPLE_FILES):
            file = frame.f_code.co_filename
            if frame.f_code.co_name == "<module>" and os.path.isabs(file):
                return not is_own_file(file, self.root) and frame.f_globals.get("__name__") != "docmend_main"
            frame = frame.f_back
        return False
