"""What must be prepared before a request runs."""

from __future__ import annotations

import sys

from . import modules, wire

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .wire import Fields

PREPARING = ("environ", "putenv", "dotenv", "sys.path", "sys.modules", "chdir", "importlib")


def can_fork() -> bool:
    # A fork would lose the threads that an import started.
    threading = sys.modules.get("threading")
    return sys.platform == "linux" and not (threading and threading.active_count() > 1)


def minds_imports(request: Fields) -> bool:
    """Whether a page may prepare for an import. Its blocks need each other, so no clean start would help."""
    return request["origin"] == "page" and any(word in step["code"] for step in request["steps"] for word in PREPARING)


def shares_process(request: Fields) -> bool:
    """pytest runs all modules of a package in one process, and a fork of a large one costs more than most examples."""
    is_plain = not any(step.get("guarded") for step in request["steps"])
    return is_plain and not request.get("clean") and bool(wire.setting(request, "sharesProcess"))


def stages_of(request: Fields) -> list[Fields]:
    package = request["origin"] == "code" and modules.outermost_package(request["file"])
    is_shared = can_fork() and package and shares_process(request)
    stages = {
        "path": wire.setting(request, "path"),
        "conf": wire.setting(request, "conf"),
        "pytest": wire.setting(request, "pytest"),
        "package": not any(step.get("guarded") for step in request["steps"]) and package,
        "shared": is_shared,
        "warm": can_fork() and not is_shared and not request.get("clean") and not minds_imports(request),
    }
    return [{kind: value} for kind, value in stages.items() if value]
