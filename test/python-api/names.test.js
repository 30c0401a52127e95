import assert from "node:assert/strict";
import { test } from "node:test";
import { python } from "#src/languages/python/index.js";
import { apiOf } from "../support/api.js";
import { lines } from "../support/project.js";

const def = (name) => `def ${name}(): "Of ${name}."`;
const listed = (docstrings) => docstrings.map(({ name, exported }) => (exported ? name : `(${name})`));
const meaning = (api, query, scope) => {
  const result = api.lookup(query, scope);
  return result.found?.[0].name ?? result.missing ?? "unknown";
};

const PACKAGE = {
  "src/box/__init__.py": lines(
    '"""Boxes."""',
    "from . import extra",
    "from ._impl import *",
    "from .lids import (lid as cover, Lid)",
    "from os.path import join",
    "try: from ._fast import size",
    "except ImportError: from .lids import size",
    "__all__ = ['cover', 'Lid', 'pack']",
    "__all__ += ('size',) + extra.__all__",
    "from .extra import *",
  ),
  "src/box/_impl.py": lines(def("pack"), def("_helper"), def("unlisted")),
  "src/box/extra.py": lines("__all__ = []", "__all__.append('tape')", def("tape"), def("glue")),
  "src/box/lids.py": lines(
    def("lid"),
    def("size"),
    def("hinge"),
    "class Lid:",
    '  "A lid."',
    `  ${def("shut")}`,
    `  ${def("_oil")}`,
    "def bare(): pass",
    "made = wrap(lid)",
  ),
};

test("re-exports are followed to the public name", async () => {
  assert.deepEqual(listed((await apiOf(python, PACKAGE)).docstrings), [
    ...["box", "box.pack", "(box._impl._helper)", "(box._impl.unlisted)", "box.tape", "(box.extra.glue)"],
    ...["box.cover", "box.size", "box.lids.hinge", "box.Lid", "box.Lid.shut", "(box.Lid._oil)"],
  ]);
});

test("a name is found by every path that Python would take, and by a unique ending", async () => {
  const api = await apiOf(python, PACKAGE);
  for (const [query, scope, expected] of [
    ["box.lids.lid", undefined, "box.cover"],
    ["lid()", "box.lids", "box.cover"],
    ["box.unlisted", undefined, "box._impl.unlisted"],
    ["Lid.shut", undefined, "box.Lid.shut"],
    ["lids.hinge", "box", "box.lids.hinge"],
    ["box.lids.bare", undefined, "undocumented"],
    ["box.Lid.nothing", undefined, "undefined"],
    ["box.nothing", undefined, "undefined"],
    ["box.join", undefined, "unknown"],
    ["box.lids.made", undefined, "unknown"],
  ])
    assert.equal(meaning(api, query, scope), expected, query);
});

test("a module lists what it defines and what it exports, members after their class", async () => {
  const api = await apiOf(python, PACKAGE);
  assert.deepEqual(listed(api.membersOf("box")), [
    "box",
    "box.pack",
    "box.tape",
    "box.cover",
    "box.size",
    "box.Lid",
    "box.Lid.shut",
    "(box.Lid._oil)",
  ]);
  assert.deepEqual(listed(api.membersOf("extra", "box")), ["box.tape", "(box.extra.glue)"]);
  assert.equal(api.membersOf("box.Lid"), undefined);
});

test("members are inherited in Python's order, and so are missing docstrings", async () => {
  const api = await apiOf(python, {
    "base.py": lines(
      "class A:",
      ` ${def("f")}`,
      ` ${def("g")}`,
      "class B(A): pass",
      "class C(A):",
      ` ${def("f")}`,
    ),
    "m.py": lines(
      "import base as b",
      "class D(b.B, b.C, metaclass=M):",
      " def g(self): pass",
      "class E(dict): pass",
    ),
  });
  assert.deepEqual(
    ["m.D.f", "m.D.g", "m.D.h", "m.E.keys"].map((query) => meaning(api, query)),
    ["base.C.f", "base.A.g", "undefined", "unknown"],
  );
});

test("cycles of imports, aliases and bases end, and so do long chains", async () => {
  const chain = Array.from({ length: 5000 }, (_, at) => `n${at} = n${at + 1}`).join("\n");
  const api = await apiOf(python, {
    "a.py": lines(
      "from b import *",
      "from b import x",
      "y = z",
      "z = y",
      "class P(Q): pass",
      "class Q(P): pass",
      chain,
    ),
    "b.py": lines("from a import *", "from a import x", def("f")),
  });
  assert.deepEqual(
    ["a.x", "a.P.f", "a.f", "a.y", "a.n0"].map((query) => meaning(api, query)),
    ["undefined", "undefined", "b.f", "unknown", "unknown"],
  );
});

test("kinds and signatures are those that a caller sees", async () => {
  const source = lines(
    ...["LIMIT: int = 3", '"""Most."""', "#: Least.", "FLOOR = -1", "type Size = int", '"A size."'],
    ...["async def fetch[T](url: str,  # where", "    *, tries=(1, 2),", ") -> T | None:", '    "Fetches."'],
    ...[
      "@overload",
      "def twice(x: int) -> int: ...",
      "@typing.overload",
      "def twice(x: str) -> str: ...",
      'def twice(x): "Doubles."',
    ],
    ...[
      "@dataclass(frozen=True)",
      "class Point:",
      '    "A point."',
      "    x: float",
      '    "Across."',
      "    y: float = 0",
      "    n: ClassVar[int] = 2",
    ],
    ...[
      "class Box:",
      "    def __init__(self, size=1):",
      '        "A box."',
      "        self.size = size  #: Slots.",
    ],
    ...[
      "    @property",
      '    def full(self) -> bool: "Is it?"',
      "    @full.setter",
      '    def full(self, value): "Unseen."',
    ],
    ...[
      "    @staticmethod",
      '    def of(item): "One."',
      "    @classmethod",
      '    def empty(cls, /): "None."',
    ],
    ...["def late(): pass", 'late.__doc__ = "Late."'],
  );
  const { docstrings } = await apiOf(python, { "m.py": source });
  assert.deepEqual(
    docstrings.map(
      ({ kind, label, signatures, text, definition }) =>
        `${definition.line} ${label ?? kind}: ${signatures.join("; ")} ${text.text}`,
    ),
    [
      "1 constant: LIMIT: int = 3 Most.",
      "4 constant: FLOOR = -1 Least.",
      "5 type: Size: TypeAlias = int A size.",
      "7 function: async def fetch[T](url: str, *, tries=(1, 2)) -> T | None Fetches.",
      "15 function: def twice(x: int) -> int; def twice(x: str) -> str Doubles.",
      "16 class: class Point(x: float, y: float = 0) A point.",
      "19 Attribute: x: float Across.",
      "23 class: class Box(size=1) A box.",
      "26 Attribute: size Slots.",
      "27 property: full: bool Is it?",
      "31 Static method: def of(item) One.",
      "33 Class method: def empty() None.",
      "35 function: def late() Late.",
    ],
  );
});
