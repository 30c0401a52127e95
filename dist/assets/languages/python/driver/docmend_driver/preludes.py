"""Chooses the plain blocks of a page that an example needs. The others never run."""

from __future__ import annotations

import ast
import builtins

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .wire import Fields


def names_in(source: str) -> tuple[set[str], set[str]]:
    """The names that code reads without defining them, and those that it defines or may change."""
    try:
        tree = ast.parse(source)
    except (SyntaxError, ValueError):
        return set(), set()
    read: set[str] = set()
    defined: set[str] = set()
    changed: set[str] = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Name):
            (read if isinstance(node.ctx, ast.Load) else defined).add(node.id)
        elif isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)):
            defined.add(node.name)
        elif isinstance(node, ast.alias):
            defined.add(node.asname or node.name.split(".")[0])
        elif isinstance(node, (ast.Attribute, ast.Subscript)) and isinstance(node.value, ast.Name):
            changed.add(node.value.id)
    return read - defined, defined | (changed - set(vars(builtins)))


def take_needed(waiting: list[Fields], source: str, known: Fields) -> list[Fields]:
    """Removes from `waiting` the steps that `source` depends on, and returns them in order."""
    wanted = names_in(source)[0]
    needed: list[Fields] = []
    for step in reversed(waiting):
        read, given = names_in(step["code"])
        if given & wanted or ("*" in given and wanted - set(known) - set(vars(builtins))):
            wanted |= read
            needed.insert(0, step)
    waiting[:] = [step for step in waiting if not any(step is each for each in needed)]
    return needed
