"""Starts the driver."""

import os
import sys
import types

from docmend_driver import forks, modules, wire


def main() -> None:
    modules.accept_utf16_sources()
    variation = os.environ.pop("DOCMEND_VARIATION", None)
    if variation:
        from docmend_driver.variation import vary

        vary(variation)
    line = wire.requests.readline()
    if not line:
        return
    root = wire.decode(line)["root"]
    modules.cache_libraries_only(root)
    sys.argv[:] = [""]
    # In place of this script's folder.
    sys.path[:1] = [root, os.path.join(root, "src")]
    sys.path += modules.other_source_folders(root)
    sys.modules["docmend_main"] = sys.modules["__main__"]
    sys.modules["__main__"] = types.ModuleType("__main__")
    forks.Stage(wire.requests).serve(line)


# Marks the frames of this file as ours in a traceback.
__name__ = "docmend_main"
main()
os._exit(0)
