"""Evaluates Python examples for docmend; docs/drivers.md has the protocol.

On Linux the processes form a chain of forks. The first imports nothing of the
user's; the next imports a package, the next one of its modules, and the last
runs one session. So imports are paid once, and no session sees another's changes.
"""

import functools
import io
import json
import os
import signal
import sys
import traceback
import types

from docmend_modules import accept_utf16_sources, import_file, outermost_package, survey
from docmend_session import Session, describe

# Examples get an empty standard input, and what they write to descriptor 1 is kept out of the replies.
requests = os.fdopen(os.dup(0), "rb")
replies = os.fdopen(os.dup(1), "wb")
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
os.dup2(2, 1)
encode = json.JSONEncoder().encode
END = "no more requests"


def line_of(request, event, **fields):
    fields["event"] = event
    return (request["marker"] + encode(fields) + "\n").encode("ascii")


def send(line):
    replies.write(line)
    replies.flush()


def reply(request, event, **fields):
    send(line_of(request, event, **fields))


class Capture(io.StringIO):
    """Standard output for a whole session, since an example may keep a reference to it."""

    def __init__(self, request):
        super().__init__()
        self.request = request

    def write(self, text):
        count = super().write(text)
        if self.tell() > self.request["outputLimit"]:
            # An exception could be caught by the example.
            reply(self.request, "flood")
            os._exit(1)
        return count

    def take(self):
        text = self.getvalue()
        self.seek(0)
        self.truncate()
        return text


@functools.lru_cache(maxsize=None)
def imports_for(file):
    package = outermost_package(file)
    return [package, file] if package and package != file else [file]


def imports_of(request):
    """The files to import for a session, in order. A page needs none."""
    return [] if request["origin"] == "page" else imports_for(request["file"])


def load(request, path):
    """The module, or None after replying that it cannot be imported."""
    try:
        return import_file(path, request["root"])
    except BaseException as error:
        reply(request, "ready", **describe(error))
        return None


def run_session(request, module):
    os.chdir(request["cwd"])
    names = dict(vars(module)) if module else vars(sys.modules["__main__"])
    session = Session({} if (request.get("data") or {}).get("bare") else names)
    capture = sys.stdout = Capture(request)
    sys.displayhook = sys.__displayhook__
    owner = os.getpid()
    reply(request, "ready")
    for step in request["steps"]:
        data = step.get("data") or {}
        try:
            if "survey" in data:
                fields = {"data": survey(module.__file__, data["survey"] == "package")}
            else:
                fields = session.run(step)
        except BaseException as error:
            if isinstance(error, SystemExit) and not data.get("expectsError"):
                os._exit(error.code & 0xFF if isinstance(error.code, int) else int(error.code is not None))
            fields = describe(error)
        if os.getpid() != owner:
            # The example forked; only the original reports.
            os._exit(0)
        reply(request, "done", output=capture.take(), **fields)


def can_fork():
    # A fork would lose the threads that an import started.
    threading = sys.modules.get("threading")
    return sys.platform == "linux" and not (threading and threading.active_count() > 1)


def descend(request, imported, module):
    """Takes the next step towards the session: one more import, or the session itself.

    Returns a later request that was read on the way and needs other imports.
    """
    sys.path[:0] = [each for each in (request.get("data") or {}).get("path", []) if each not in sys.path]
    for path in imports_of(request)[len(imported) :]:
        module = load(request, path)
        imported = imported + [path]
        if module is None:
            return None
        if can_fork():
            return serve(request, imported, module)
    return run_session(request, module)


def next_request():
    """The next request, or END."""
    line = requests.readline()
    return json.loads(line) if line else END


def serve_in_fork(request, imported, module, handover):
    try:
        request = request or next_request()
        if request != END and imports_of(request)[: len(imported)] == imported:
            request = descend(request, imported, module)
        if request:
            os.write(handover, encode(request).encode("ascii"))
    except BaseException:
        traceback.print_exc()
        os._exit(1)
    os._exit(0)


def serve(request, imported, module):
    """Forks for each request that starts with these imports. Returns the first that does not, or END.

    After a fork each page of memory that either side touches is copied, which is most of what a session
    costs. So the fork reads the request itself, and this loop does next to nothing.
    """
    first = request
    ended_well = line_of(first, "end", status=0)
    handover = os.memfd_create("request")
    while True:
        child = os.fork()
        if child == 0:
            serve_in_fork(request, imported, module, handover)
        status = os.waitpid(child, 0)[1]
        size = os.lseek(handover, 0, os.SEEK_CUR)
        request = None
        if size > 0:
            request = json.loads(os.pread(handover, size, 0))
            os.lseek(handover, 0, os.SEEK_SET)
            if request == END or imports_of(request)[: len(imported)] != imported:
                return request
        elif status == 0:
            send(ended_well)
        elif os.WIFSIGNALED(status):
            reply(first, "end", signal=signal.Signals(os.WTERMSIG(status)).name)
        else:
            reply(first, "end", status=os.WEXITSTATUS(status))


def main():
    accept_utf16_sources()
    request = next_request()
    sys.argv[:] = [""]
    # In place of this script's folder.
    sys.path[:1] = [request["root"], os.path.join(request["root"], "src")]
    sys.modules["docmend_main"] = sys.modules["__main__"]
    sys.modules["__main__"] = types.ModuleType("__main__")
    if can_fork():
        serve(request, [], None)
    else:
        descend(request, [], None)


# Marks the frames of this file as ours in a traceback.
__name__ = "docmend_main"
main()
os._exit(0)
