"""Evaluates the steps of one session."""

import __future__
import ast
import importlib
import io
import linecache
import traceback

COROUTINE = 0x80  # inspect.CO_COROUTINE; inspect is slow to import
OUR_FRAMES = ("importlib", "_frozen_importlib", "docmend_")
RICH_FORMS = {
    "image/svg+xml": "_repr_svg_",
    "image/png": "_repr_png_",
    "image/jpeg": "_repr_jpeg_",
    "text/html": "_repr_html_",
    "text/markdown": "_repr_markdown_",
    "text/latex": "_repr_latex_",
}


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
        source = step["code"]
        self.count += 1
        label = "<example %d>" % self.count
        linecache.cache[label] = (len(source), None, source.splitlines(True), label)
        if step["mode"] != "display":
            at_prompt = step["mode"] == "example" and not (step.get("data") or {}).get("script")
            self.evaluate(source, label, "single" if at_prompt else "exec")
            return {}
        tree = ast.parse(source, label)
        last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
        self.evaluate(tree, label, "exec")
        return {"display": display(last and self.evaluate(ast.Expression(last.value), label, "eval"))}
