"""Shows examples another clock, host and user, so that output which depends on them is not taken for a fix."""

from __future__ import annotations

import datetime
import gc
import importlib.util
import json
import os
import socket
import sys
import time
from typing import Any, Callable


def at_now(convert: Callable[[float], Any]) -> Callable[..., Any]:
    return lambda seconds=None: convert(time.time() if seconds is None else seconds)


def shift_clock(offset: float) -> None:
    if importlib.util.find_spec("time_machine"):
        # It changes the clock's C functions in place, and crashes on finding ours there.
        importlib.import_module("time_machine").travel(time.time() + offset).start()
        return
    now, now_ns, strftime, asctime = time.time, time.time_ns, time.strftime, time.asctime
    vars(time).update(
        time=lambda: now() + offset,
        time_ns=lambda: now_ns() + int(offset * 1e9),
        strftime=lambda form, when=None: strftime(form, when or time.localtime()),
        asctime=lambda when=None: asctime(when or time.localtime()),
        **{name: at_now(getattr(time, name)) for name in ("localtime", "gmtime", "ctime")},
    )
    # A subclass would change what `repr` and `type` show, so the methods are replaced in the class itself.
    for members in gc.get_referents(vars(datetime.datetime)):
        if isinstance(members, dict):
            members["now"] = classmethod(lambda cls, tz=None: cls.fromtimestamp(time.time(), tz))
            members["utcnow"] = classmethod(lambda cls: cls.now(datetime.timezone.utc).replace(tzinfo=None))
    for members in gc.get_referents(vars(datetime.date)):
        if isinstance(members, dict):
            members["today"] = classmethod(lambda cls: cls.fromtimestamp(time.time()))
    (getattr(sys, "_clear_internal_caches", None) or getattr(sys, "_clear_type_cache", lambda: None))()


def rename_host(name: str) -> None:
    vars(socket).update(gethostname=lambda: name, getfqdn=lambda host="": host or name)
    if hasattr(os, "uname"):
        system = os.uname()
        vars(os).update(uname=lambda: type(system)((system[0], name, *system[2:])))


def rename_user(name: str) -> None:
    vars(os).update(getlogin=lambda: name)
    if os.name == "posix":
        import pwd

        find = pwd.getpwuid
        vars(pwd).update(getpwuid=lambda uid: pwd.struct_passwd((name, *find(uid)[1:])))


def vary(written: str) -> None:
    variation = json.loads(written)
    # The interpreter started with the first run's home, and has found the packages there.
    os.environ.update(variation["env"])
    shift_clock(variation["clockOffsetSeconds"])
    if variation.get("hostName"):
        rename_host(variation["hostName"])
    if variation.get("userName"):
        rename_user(variation["userName"])
