"""Imports the project's files under their own names."""

from __future__ import annotations

import builtins
import importlib
import importlib.machinery
import importlib.util
import io
import os
import re
import sys
import types

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .wire import Fields

# Before the project's folders are added; the first entry is the driver's folder.
STANDARD_PATH = sys.path[1:]
MANIFESTS = ("pyproject.toml", "setup.py", "setup.cfg")
NOT_PACKAGES = r"\.|(node_modules|tests?|examples?|docs?|build|venv|vendor)$"
# Fewer new modules than this load in about the time that preloading them would take.
FEWEST_TO_PRELOAD = 4


def import_standard(name: str) -> Any:
    """Imports with the project off the path: doctest needs `cmd` and `code`, which its scripts may be called too."""
    project_path, sys.path = sys.path, STANDARD_PATH
    try:
        return importlib.import_module(name)
    finally:
        sys.path = project_path


def accept_utf16_sources() -> None:
    """docmend reads and fixes UTF-16 files, which the compiler alone would refuse."""
    loader: Any = importlib.machinery.SourceFileLoader
    compile_source = loader.source_to_code

    def source_to_code(self: Any, data: Any, *args: Any, **options: Any) -> Any:
        if isinstance(data, bytes) and data[:2] in (b"\xff\xfe", b"\xfe\xff"):
            data = data.decode("utf-16")
        elif isinstance(data, bytes) and 0 in data[:2]:
            data = data.decode("utf-16-le" if data[0] else "utf-16-be")
        return compile_source(self, data, *args, **options)

    loader.source_to_code = source_to_code


def cache_libraries_only(root: str) -> None:
    """The project's folder gets no __pycache__. Installed packages do, since uv leaves them uncompiled."""
    loader: Any = importlib.machinery.SourceFileLoader
    set_data = loader.set_data

    def write_cache(self: Any, path: str, *args: Any, **options: Any) -> None:
        if "site-packages" in path.split(os.sep) and not is_own_file(path, root):
            set_data(self, path, *args, **options)

    loader.set_data = write_cache
    sys.dont_write_bytecode = bool(os.environ.get("PYTHONDONTWRITEBYTECODE"))


def is_within(folder: str, path: str) -> bool:
    return (path + os.sep).startswith(folder.rstrip(os.sep) + os.sep)


def is_own_file(path: str, root: str) -> bool:
    """A virtual environment may be in the project's folder."""
    return is_within(root, path) and "site-packages" not in path[len(root) :].split(os.sep)


def outermost_package(path: str) -> str | None:
    """The __init__.py that Python runs first when it imports this file, if any."""
    found = None
    folder = os.path.dirname(path)
    while folder != os.path.dirname(folder) and os.path.isfile(os.path.join(folder, "__init__.py")):
        found = os.path.join(folder, "__init__.py")
        folder = os.path.dirname(folder)
    return found


def source_roots(top: str, root: str) -> list[str]:
    """The folders above `top`, nearest first, that are on the path or are the src/ of a distribution."""
    on_path = {os.path.realpath(entry) for entry in STANDARD_PATH if entry} | {os.path.join(root, "src")}
    found = []
    folder = top
    while folder != root and is_within(root, folder):
        parent, name = os.path.split(folder)
        is_source = name == "src" and any(os.path.isfile(os.path.join(parent, each)) for each in MANIFESTS)
        if folder in on_path or is_source:
            found.append(folder)
        folder = parent
    return found


def other_source_folders(root: str) -> list[str]:
    """Where the packages of a monorepo are, or those of a project with a lib/, in case they are not installed."""

    def folders_in(folder: str) -> list[str]:
        try:
            names = sorted(each.name for each in os.scandir(folder) if each.is_dir())
        except OSError:
            return []
        return [os.path.join(folder, name) for name in names if not re.match(NOT_PACKAGES, name)]

    near = folders_in(root)
    found = []
    for folder in [root, *near, *(inner for each in near for inner in folders_in(each))]:
        if any(os.path.isfile(os.path.join(folder, name)) for name in MANIFESTS):
            own = [os.path.join(folder, name) for name in ("src", "lib", "python")]
            found += [each for each in own if holds_packages(each)] or [folder]
    return [folder for folder in found if folder not in sys.path]


def holds_packages(folder: str) -> bool:
    return os.path.isdir(folder) and not os.path.isfile(os.path.join(folder, "__init__.py"))


def imports_itself_as(name: str, path: str) -> bool:
    with open(path, "rb") as file:
        text = file.read()
    return any(f"{word} {name}".encode() in text for word in ("from", "import"))


def place_of(path: str, root: str) -> tuple[str, list[str], list[str]]:
    """The folders that importing a file needs on sys.path, first and last, and the parts of its module's name."""
    folder, name = os.path.split(os.path.splitext(path)[0])
    package = outermost_package(path)
    top = os.path.dirname(os.path.dirname(package)) if package else folder
    parts = [*os.path.relpath(folder, top).split(os.sep)] if package else []
    parts += [] if name == "__init__" else [name]
    # A folder without __init__.py is a namespace package, or holds scripts that import one another.
    siblings = [] if package else [folder]
    for base in [*source_roots(top, root), root]:
        if top == base:
            break
        between = os.path.relpath(top, base).split(os.sep)
        if not all(part.isidentifier() for part in between):
            continue
        if base != root or not package or imports_itself_as(".".join(between + parts[:1]), package):
            return base, siblings, between + parts
    return top, [], parts


def import_file(path: str, root: str, needs_package: bool = False) -> types.ModuleType:
    """Imports a file under the name that its package gives it. For a stub, that is the module which it describes."""
    first, last, parts = place_of(path, root)
    sys.path[:] = [folder for folder in [first] if folder not in sys.path] + sys.path
    sys.path += [folder for folder in last if folder not in sys.path]
    name = ".".join(parts)
    if path.endswith(".pyi"):
        return importlib.import_module(name.replace("-stubs", "", 1))
    try:
        spec = importlib.util.find_spec(name)
    except (ImportError, ValueError):
        if needs_package and outermost_package(path) and parts[0] not in sys.modules:
            raise
        spec = None
    if spec and spec.origin and os.path.realpath(spec.origin) == os.path.realpath(path):
        return importlib.import_module(name)
    # Another module has that name, or no import statement could spell it.
    loader = importlib.machinery.SourceFileLoader(name, path)
    spec = importlib.util.spec_from_file_location(name, path, loader=loader)
    assert spec
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    loader.exec_module(module)
    return module


def is_own_package(name: str, root: str) -> bool:
    folders = (os.path.join(root, each, name.replace("-", "_")) for each in ("", "src"))
    return any(os.path.isfile(os.path.join(folder, "__init__.py")) for folder in folders)


def import_own_packages(source: str, names: Fields, root: str) -> None:
    """Docs that no tool runs often take the project's package for imported."""
    for name in set(re.findall(r"(?<![\w.])([A-Za-z]\w*)\.[A-Za-z]", source)):
        if name in names or hasattr(builtins, name) or re.search(rf"\b(import|from|as) +{name}\b|\b{name} *=", source):
            continue
        if is_own_package(name, root):
            names[name] = importlib.import_module(name)


def namespace(module: object) -> Fields:
    """Read without attribute look-up, which would wake a lazy module."""
    return object.__getattribute__(module, "__dict__") if issubclass(type(module), types.ModuleType) else {}


class Snapshot:
    """What was loaded before a run, to tell what the next run may as well find loaded."""

    def __init__(self) -> None:
        self.names = set(sys.modules)
        self.path = [entry for entry in sys.path if entry]

    def worth_preloading(self, request: Fields) -> list[str]:
        def is_shared(name: str, file: str) -> bool:
            if not is_own_file(file, request["root"]):
                return any(is_within(entry, file) for entry in self.path)
            # A page imports the project's package. A module's run imports little but the module.
            return request["origin"] == "page" and "__path__" in namespace(sys.modules.get(name.split(".")[0]))

        new = [name for name in list(sys.modules) if name not in self.names]
        files = [namespace(sys.modules.get(name)).get("__file__") for name in new]
        names = [name for name, file in zip(new, files) if isinstance(file, str) and is_shared(name, file)]
        return names if len(names) >= FEWEST_TO_PRELOAD else []


def preload(names: list[str]) -> None:
    printed, sys.stdout = sys.stdout, io.StringIO()
    # A module is listed after those that it imports, so the last ones load the others in the usual order.
    for name in reversed(names):
        try:
            importlib.import_module(name)
        except BaseException:
            continue
    sys.stdout = printed
