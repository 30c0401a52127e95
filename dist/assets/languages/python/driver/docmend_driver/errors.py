"""Describes an error, and says why it happened where that can be told."""

from __future__ import annotations

import builtins
import errno
import os
import re
import sys
import traceback

from .modules import is_own_file, is_own_package, namespace

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import TracebackType
    from typing import Any, Iterator

    from .wire import Fields

OUR_FRAMES = ("importlib", "_frozen_importlib", "docmend_", "_pytest", "pluggy")
EXAMPLE_FILES = ("<example ", "<doctest ")
NO_NETWORK = (errno.ENETUNREACH, errno.EHOSTUNREACH, errno.ENETDOWN)
GROUP: Any = getattr(builtins, "BaseExceptionGroup", ())


class Unchecked(BaseException):
    """The example cannot be judged. The message completes "It is unchecked because it …"."""


def skip_reason(error: BaseException) -> str | None:
    """For the exceptions with which pytest and unittest leave a test out."""
    if isinstance(error, Unchecked):
        return str(error)
    names = {(each.__module__, each.__name__) for each in type(error).__mro__}
    if ("unittest.case", "SkipTest") in names or ("builtins", "Skipped") in names:
        verb = "is skipped"
    elif ("_pytest.outcomes", "XFailed") in names or ("builtins", "XFailed") in names:
        verb = "is expected to fail"
    else:
        return None
    why = str(error).strip().partition("\n")[0]
    return f"{verb} at run time: {why}" if why else f"{verb} at run time"


def frames_of(error: BaseException) -> Iterator[TracebackType]:
    frames = error.__traceback__
    while frames:
        yield frames
        frames = frames.tb_next


def chain_of(error: BaseException) -> list[BaseException]:
    chain = [error]
    for each in chain:
        inner = [each.__cause__, each.__context__, *(each.exceptions if isinstance(each, GROUP) else ())]
        chain += [other for other in inner if other is not None and not any(other is known for known in chain)]
    return chain


def is_own_module(name: str, root: str) -> bool:
    top = name.split(".")[0]
    names = namespace(sys.modules.get(top))
    places = [names["__file__"]] if names.get("__file__") else list(names.get("__path__", []))
    return any(is_own_file(os.path.realpath(place), root) for place in places)


def cause_of(error: BaseException, root: str) -> Fields | None:
    chain = chain_of(error)
    for each in chain:
        if isinstance(each, OSError) and (each.errno in NO_NETWORK or type(each).__name__ == "gaierror"):
            return {"kind": "unchecked", "reason": "needs a network connection"}
    if any(isinstance(each, OSError) for each in chain) and any("Connect" in type(each).__name__ for each in chain):
        return {"kind": "unchecked", "reason": "needs a server that is not running"}
    for each in chain if isinstance(error, ImportError) else []:
        if isinstance(each, ModuleNotFoundError) and each.name:
            top = each.name.split(".")[0]
            # Installing a project writes its metadata, and often its _version.py.
            if type(each).__name__ == "PackageNotFoundError" or each.name == f"{top}._version":
                return {"kind": "missing-dependency", "name": top, "isOwn": is_own_package(top, root)}
            if is_own_module(each.name, root):
                return {"kind": "lost-name", "name": each.name}
            if top not in sys.modules:
                return {"kind": "missing-dependency", "name": top}
    places = [frames.tb_frame.f_code.co_filename for frames in frames_of(error)]
    text = error.args[0] if error.args and isinstance(error.args[0], str) else ""
    unknown = isinstance(error, NameError) and re.match(r"name '(\w+)' is not defined", text)
    if unknown and places and places[-1].startswith(EXAMPLE_FILES):
        return {"kind": "unknown-name", "name": unknown[1]}
    lost = re.match(r"cannot import name '(?P<name>\w+)' from '(?P<module>[\w.]+)'", text) or re.match(
        r"module '(?P<module>[\w.]+)' has no attribute '(?P<name>\w+)'", text
    )
    if lost and isinstance(error, (ImportError, AttributeError)) and is_own_module(lost["module"], root):
        return {"kind": "lost-name", "name": f"{lost['module']}.{lost['name']}"}
    return None


def message_of(error: BaseException) -> str:
    """As doctest compares it."""
    lines = traceback.format_exception_only(type(error), error)
    if isinstance(error, SyntaxError):
        name = type(error).__qualname__
        names = (name, type(error).__module__ + "." + name)
        starts = [at for at, line in enumerate(lines) if line.startswith(names)]
        lines = lines[starts[0] if starts else -1 :]
    return "".join(lines)


def tree_of(error: Any) -> Fields:
    members = error.exceptions if isinstance(error, GROUP) else ()
    return {"message": message_of(error), "members": [tree_of(each) for each in members]}


def describe(error: BaseException, root: str) -> Fields:
    """The fields of a reply: the error, and its traceback without our frames."""
    reason = skip_reason(error)
    if reason:
        return {"unchecked": reason}
    theirs = (each for each in frames_of(error) if not is_ours(each))
    frames = next(theirs, None)
    trace = "".join(traceback.format_exception(type(error), error, frames)) if frames else ""
    data: Fields = {"cause": cause_of(error, root)}
    if isinstance(error, GROUP):
        data["group"] = tree_of(error)
    return {"error": message_of(error), "trace": trace, "data": data}


def is_ours(frames: TracebackType) -> bool:
    return str(frames.tb_frame.f_globals.get("__name__")).startswith(OUR_FRAMES)


def describe_at_fault(error: BaseException, root: str) -> Fields:
    """For an error while pytest prepares the examples: also the line of the conftest.py that led to it."""
    fields = describe(error, root)
    places = [(each.tb_frame.f_code.co_filename, each.tb_lineno) for each in frames_of(error)]
    if isinstance(error, SyntaxError) and error.filename:
        places.append((error.filename, error.lineno or 1))
    own = [place for place in places if is_own_file(place[0], root) and os.path.isfile(place[0])]
    own = [place for place in own if os.path.basename(place[0]) == "conftest.py"] or own
    if own and "error" in fields:
        fields["place"] = {"file": own[-1][0], "line": own[-1][1]}
    return fields
