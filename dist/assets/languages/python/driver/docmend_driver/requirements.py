"""What doctestplus lets a module or a page require."""

from __future__ import annotations

import fnmatch
import functools
import importlib.util
import re
from types import ModuleType


@functools.lru_cache(maxsize=None)
def is_installed(requirement: str) -> bool:
    """For a module's name, or a distribution's name with versions, as in `numpy>=2`."""
    name = re.split(r"[^\w.-]", requirement, maxsplit=1)[0]
    try:
        if name == requirement and importlib.util.find_spec(name):
            return True
    except (ImportError, ValueError):
        pass
    try:
        version = importlib.import_module("importlib.metadata").version(name)
        if name == requirement:
            return True
        wanted = importlib.import_module("packaging.requirements").Requirement(requirement)
        return bool(wanted.specifier.contains(version, prereleases=True))
    except (ImportError, ValueError):
        return False


def reason_to_skip(module: ModuleType, owner: str) -> str | None:
    is_module = owner == module.__name__.split(".")[-1] and not hasattr(module, owner)

    def applies(pattern: str) -> bool:
        return pattern == "*" or (pattern == "." if is_module else fnmatch.fnmatch(owner, pattern))

    if any(applies(pattern) for pattern in vars(module).get("__doctest_skip__", ())):
        return "is listed in __doctest_skip__"
    for patterns, requirements in vars(module).get("__doctest_requires__", {}).items():
        if any(map(applies, patterns if isinstance(patterns, tuple) else [patterns])):
            for requirement in requirements:
                if not is_installed(requirement):
                    return f"needs {requirement}, which is not installed"
    return None
