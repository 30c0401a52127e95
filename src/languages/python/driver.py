"""Evaluates Python examples for docmend; docs/drivers.md has the protocol.

On Linux there are three levels of process. The server imports nothing of the
user's. It forks a host for each source file, which imports that module once,
and the host forks for each session, so that no session sees another's changes.
"""

# The path is mended before anything else is imported.
# ruff: noqa: E402
import sys

# The folder of this script would shadow the user's modules.
del sys.path[0]
sys.dont_write_bytecode = True

import __future__
import ast
import importlib
import importlib.machinery
import importlib.util
import io
import json
import linecache
import os
import signal
import traceback
import types

COROUTINE = 0x80  # inspect.CO_COROUTINE; inspect is slow to import
OUR_FRAMES = ("importlib", "_frozen_importlib", "__docmend__")
RICH_FORMS = {
    "image/svg+xml": "_repr_svg_",
    "image/png": "_repr_png_",
    "image/jpeg": "_repr_jpeg_",
    "text/html": "_repr_html_",
    "text/markdown": "_repr_markdown_",
    "text/latex": "_repr_latex_",
}

# Examples get an empty standard input, and what they write to descriptor 1 is kept out of the replies.
requests = os.fdopen(os.dup(0), "rb")
replies = os.fdopen(os.dup(1), "wb")
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
os.dup2(2, 1)
encode = json.JSONEncoder().encode


def reply(request, event, **fields):
    fields["event"] = event
    replies.write((request["marker"] + encode(fields) + "\n").encode("ascii"))
    replies.flush()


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


def describe(error):
    """The error as doctest compares it, and its traceback without our frames."""
    lines = traceback.format_exception_only(type(error), error)
    if isinstance(error, SyntaxError):
        name = type(error).__qualname__
        names = (name, type(error).__module__ + "." + name)
        starts = [at for at, line in enumerate(lines) if line.startswith(names)]
        lines = lines[starts[0] if starts else -1 :]
    frames = error.__traceback__
    while frames and frames.tb_frame.f_globals.get("__name__", "").startswith(OUR_FRAMES):
        frames = frames.tb_next
    trace = "".join(traceback.format_exception(type(error), error, frames))
    return {"error": "".join(lines), "trace": trace if frames else ""}


def accept_utf16_sources():
    """docmend reads and fixes UTF-16 files, which the compiler alone would refuse."""
    loader = importlib.machinery.SourceFileLoader
    compile_source = loader.source_to_code

    def source_to_code(self, data, *args, **options):
        if isinstance(data, bytes) and data[:2] in (b"\xff\xfe", b"\xfe\xff"):
            data = data.decode("utf-16")
        return compile_source(self, data, *args, **options)

    loader.source_to_code = source_to_code


def import_file(path, root):
    """Imports a file under the name that its package gives it."""
    folder, name = os.path.split(os.path.splitext(path)[0])
    parts = [] if name == "__init__" else [name]
    top = folder
    while top != os.path.dirname(top) and os.path.isfile(os.path.join(top, "__init__.py")):
        top, package = os.path.split(top)
        parts.insert(0, package)
    # Folders without __init__.py below the project's import roots are namespace packages.
    for base in (os.path.join(root, "src"), root):
        between = os.path.relpath(top, base).split(os.sep)
        if all(part.isidentifier() for part in between):
            if top == folder:
                sys.path.append(folder)
                top, parts = base, between + parts
            elif base != root:
                top, parts = base, between + parts
            break
    if top not in sys.path:
        sys.path.insert(0, top)
    name = ".".join(parts)
    try:
        spec = importlib.util.find_spec(name)
    except (ImportError, ValueError):
        spec = None
    if spec and spec.origin and os.path.realpath(spec.origin) == os.path.realpath(path):
        return importlib.import_module(name)
    # Another module has that name, or no import statement could spell it.
    spec = importlib.util.spec_from_file_location(name, path)
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def prepare(request):
    """The names that a session starts with, or None if its module cannot be imported."""
    root = request["root"]
    sys.path[:0] = [root, os.path.join(root, "src")]
    sys.argv[:] = [""]
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    if request["origin"] == "page":
        return main.__dict__
    try:
        return dict(import_file(request["file"], root).__dict__)
    except BaseException as error:
        reply(request, "ready", **describe(error))
        return None


def namespace(module):
    """Read without attribute look-up, which would wake a lazy module."""
    return object.__getattribute__(module, "__dict__") if issubclass(type(module), types.ModuleType) else {}


def survey(path, whole_package):
    """By file, the docstrings with prompts that doctest would run: of one module, or of its loaded package."""
    modules = {namespace(each).get("__file__"): each for each in list(sys.modules.values())}
    package = modules[path].__name__.split(".")[0]
    doctest = importlib.import_module("doctest")
    found = {}

    class Collector:
        def get_doctest(self, text, names, owner, file, line):
            if ">>>" in text:
                docstrings.append({"owner": owner[len(module.__name__) + 1 :] or owner, "text": text})

    for file, module in modules.items():
        if file == path or (file and whole_package and module.__name__.split(".")[0] == package):
            docstrings = found[os.path.relpath(file, os.path.dirname(path)).replace(os.sep, "/")] = []
            doctest.DocTestFinder(parser=Collector()).find(module)
    return found


def display(value):
    if value is None:
        return {}
    forms = {"text/plain": repr(value)}
    for mime, method in RICH_FORMS.items():
        data = None if isinstance(value, type) else getattr(value, method, lambda: None)()
        data = data[0] if isinstance(data, tuple) else data
        if isinstance(data, bytes):
            data = importlib.import_module("base64").b64encode(data).decode("ascii")
        if isinstance(data, str):
            forms[mime] = data
    if hasattr(value, "savefig") and not isinstance(value, type):
        image = io.BytesIO()
        value.savefig(image, format="png")
        forms["image/png"] = importlib.import_module("base64").b64encode(image.getvalue()).decode("ascii")
    if isinstance(value, str):
        forms["text/x-string"] = value
    return forms


class Session:
    def __init__(self, names):
        self.names = names
        self.loop = None
        self.count = 0
        self.flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
        for name in __future__.all_feature_names:
            feature = getattr(__future__, name)
            if names.get(name) is feature:
                self.flags |= feature.compiler_flag

    def evaluate(self, source, label, mode):
        code = compile(source, label, mode, self.flags, True)
        value = eval(code, self.names)
        if code.co_flags & COROUTINE:
            self.loop = self.loop or importlib.import_module("asyncio").new_event_loop()
            return self.loop.run_until_complete(value)
        return value

    def run(self, step):
        if (step.get("data") or {}).get("survey"):
            return {"data": survey(self.names["__file__"], step["data"]["survey"] == "package")}
        source = step["code"]
        self.count += 1
        label = "<example %d>" % self.count
        linecache.cache[label] = (len(source), None, source.splitlines(True), label)
        if step["mode"] != "display":
            self.evaluate(source, label, "single" if step["mode"] == "example" else "exec")
            return {}
        tree = ast.parse(source, label)
        last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
        self.evaluate(tree, label, "exec")
        return {"display": display(last and self.evaluate(ast.Expression(last.value), label, "eval"))}


def run_session(request, names):
    os.chdir(request["cwd"])
    session = Session(names)
    capture = sys.stdout = Capture(request)
    sys.displayhook = sys.__displayhook__
    owner = os.getpid()
    reply(request, "ready")
    for step in request["steps"]:
        try:
            fields = session.run(step)
        except BaseException as error:
            if isinstance(error, SystemExit) and not (step.get("data") or {}).get("expectsError"):
                os._exit(error.code & 0xFF if isinstance(error.code, int) else int(error.code is not None))
            fields = describe(error)
        if os.getpid() != owner:
            # The example forked; only the original reports.
            os._exit(0)
        reply(request, "done", output=capture.take(), **fields)


def in_child(work, *args):
    """Runs `work` in a fork, and returns how that ended."""
    child = os.fork()
    if child == 0:
        try:
            work(*args)
        except BaseException:
            traceback.print_exc()
            os._exit(1)
        os._exit(0)
    status = os.waitpid(child, 0)[1]
    if os.WIFSIGNALED(status):
        return {"signal": signal.Signals(os.WTERMSIG(status)).name}
    return {"status": os.WEXITSTATUS(status)}


def host(request, handover):
    """Serves the sessions of one module. A request for another goes back to the server."""
    def module_of(request):
        return request["origin"] == "code" and request["file"]

    module = module_of(request)
    names = prepare(request)
    if names is None:
        return
    threading = sys.modules.get("threading")
    if threading and threading.active_count() > 1:
        # A fork would lose the threads that the import started.
        run_session(request, names)
        return
    while True:
        reply(request, "end", **in_child(run_session, request, names))
        line = requests.readline()
        request = line and json.loads(line)
        if not request or module_of(request) != module:
            handover.write(line or b"\n")
            handover.flush()
            return


def serve():
    line = requests.readline()
    while line.strip():
        request = json.loads(line)
        with os.fdopen(os.memfd_create("request"), "w+b") as handover:
            ending = in_child(host, request, handover)
            handover.seek(0)
            line = handover.read()
        if not line:
            reply(request, "end", **ending)
            line = requests.readline()


def main():
    accept_utf16_sources()
    if sys.platform == "linux":
        return serve()
    request = json.loads(requests.readline())
    names = prepare(request)
    if names is not None:
        run_session(request, names)


__name__ = "__docmend__"
# Keeps this module's globals alive once __main__ is the user's.
sys.modules[__name__] = sys.modules["__main__"]
main()
os._exit(0)
