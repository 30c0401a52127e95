// A package, and pages that show it with the options of mkdocstrings.
import { lines } from "../support/project.js";

export const PLUGINS = "plugins:\n  - mkdocstrings: { handlers: { python: { paths: [src] } } }\n";

const request = (name, options = "") =>
  `# Page\n\n::: ${name}\n${options && `    options: { ${options} }\n`}`;

export const LIBRARY = {
  "docs/all.md": request("box"),
  "docs/deep.md": request("box", "show_submodules: true, filters: ['!^_', '!^(Base|numpy)']"),
  "docs/chosen.md": request("box.core.Crate", "members: [shut, weigh], inherited_members: [weigh]"),
  "docs/merged.md": request(
    "box.core.Crate",
    "merge_init_into_class: true, show_if_no_docstring: true, members_order: source",
  ),
  "docs/headed.md": request(
    "box.core",
    "members: [pack], parameter_headings: true, show_category_heading: true, show_docstring_raises: false",
  ),
  "docs/numpy.md": request("box.styles.numpy", "docstring_style: numpy"),
  "docs/sphinx.md": request("box.styles.sphinx", "docstring_style: sphinx"),
  "docs/quoted.md": "> #### ::: box.core.Base.weigh\n",
  "src/box/__init__.py": lines(
    '"""Boxes.',
    "",
    "## Start",
    '"""',
    "from .core import Crate, pack",
    "",
    '__all__ = ["Crate", "pack"]',
  ),
  "src/box/core.py": `"""The core."""


def pack(size: int, *things, tight=False) -> "Crate":
    """Packs a [crate][box.Crate].

    Args:
        size: In litres.
        *things: What goes in.
        tight (bool): No air.

    Returns:
        A full crate.

    Raises:
        ValueError: If it is too small.

    Examples:
        >>> print("a\\\\n\\\\nb")  # doctest: +ELLIPSIS
        a
        <BLANKLINE>
        b
    """


class Base:
    """The base."""

    def weigh(self):
        """Weighs it."""


class Crate(Base):
    """A crate."""

    def __init__(self, size: int):
        """Makes one."""
        self.size = size
        """Its size."""

    def shut(self):
        """Shuts it."""

    def open(self): ...

    def _creak(self):
        """Private."""
`,
  "src/box/styles.py": `def numpy(size, tight=False):
    """Packs.

    Parameters
    ----------
    size : int
        In litres.
    """


def sphinx(size):
    """Packs.

    :param size: In litres.
    :type size: int
    """
`,
};
