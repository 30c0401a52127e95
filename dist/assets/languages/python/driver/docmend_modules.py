"""Imports the project's files, and asks doctest what it finds in them."""

import importlib
import importlib.machinery
import importlib.util
import os
import sys
import types

# Before the project's folders are added; the first entry is this script's folder.
STANDARD_PATH = sys.path[1:]


def accept_utf16_sources():
    """docmend reads and fixes UTF-16 files, which the compiler alone would refuse."""
    loader = importlib.machinery.SourceFileLoader
    compile_source = loader.source_to_code

    def source_to_code(self, data, *args, **options):
        if isinstance(data, bytes) and data[:2] in (b"\xff\xfe", b"\xfe\xff"):
            data = data.decode("utf-16")
        elif isinstance(data, bytes) and 0 in data[:2]:
            data = data.decode("utf-16-le" if data[0] else "utf-16-be")
        return compile_source(self, data, *args, **options)

    loader.source_to_code = source_to_code


def place_of(path, root):
    """The folders that importing a file needs on sys.path, first and last, and the parts of its module's name."""
    folder, name = os.path.split(os.path.splitext(path)[0])
    parts = [] if name == "__init__" else [name]
    top = folder
    while top != os.path.dirname(top) and os.path.isfile(os.path.join(top, "__init__.py")):
        top, package = os.path.split(top)
        parts.insert(0, package)
    # A folder without __init__.py is a namespace package, or holds scripts that import one another.
    siblings = [folder] if top == folder else []
    for base in (os.path.join(root, "src"), root):
        between = os.path.relpath(top, base).split(os.sep)
        if top == base:
            break
        if all(part.isidentifier() for part in between) and (siblings or base != root):
            return base, siblings, between + parts
    return top, [], parts


def import_file(path, root):
    """Imports a file under the name that its package gives it."""
    first, last, parts = place_of(path, root)
    sys.path[:] = [folder for folder in [first] if folder not in sys.path] + sys.path + last
    name = ".".join(parts)
    try:
        spec = importlib.util.find_spec(name)
    except (ImportError, ValueError):
        spec = None
    if spec and spec.origin and os.path.realpath(spec.origin) == os.path.realpath(path):
        return importlib.import_module(name)
    # Another module has that name, or no import statement could spell it.
    loader = importlib.machinery.SourceFileLoader(name, path)
    spec = importlib.util.spec_from_file_location(name, path, loader=loader)
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def outermost_package(path):
    """The __init__.py that Python runs first when it imports this file, if any."""
    found = None
    folder = os.path.dirname(path)
    while folder != os.path.dirname(folder) and os.path.isfile(os.path.join(folder, "__init__.py")):
        found = os.path.join(folder, "__init__.py")
        folder = os.path.dirname(folder)
    return found


def namespace(module):
    """Read without attribute look-up, which would wake a lazy module."""
    return object.__getattribute__(module, "__dict__") if issubclass(type(module), types.ModuleType) else {}


def survey(path, whole_package):
    """By file, the docstrings with prompts that doctest would run: of one module, or of its loaded package."""
    modules = {namespace(each).get("__file__"): each for each in list(sys.modules.values())}
    package = modules[path].__name__.split(".")[0]
    # doctest imports `cmd` and `code`, which a project's scripts may be called too.
    project_path, sys.path = sys.path, STANDARD_PATH
    doctest = importlib.import_module("doctest")
    sys.path = project_path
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
