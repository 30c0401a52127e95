// One Sphinx site with each form of example. A stale output is always the text `WRONG`.
import { text } from "./support.js";

const CONF = text`
import doctest
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "lib"))
project = "Jar"
extensions = ["sphinx.ext.doctest", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "myst_parser"]
myst_enable_extensions = ["colon_fence"]
exclude_patterns = ["drafts", "parts"]
doctest_global_setup = """
import math
HAS_KILN = False
"""
doctest_default_flags = doctest.ELLIPSIS | doctest.IGNORE_EXCEPTION_DETAIL
`;

const BLOCKS = text`
Blocks
======

>>> math.floor(1.5)  # ok:global-setup
1
>>> list(range(9))  # ok:default-flags
[0, ..., 8]
>>> 1 + 1  # stale:top
WRONG

* An item.

  >>> "a"  # stale:list
  WRONG

* >>> "b"  # stale:after-bullet
  WRONG

  #. Deeper.

     >>> print("c\n\nd")  # stale:numbered
     WRONG

Term
   >>> 2  # stale:definition
   WRONG

:Field: Text.

   >>> 3  # stale:field
   WRONG

.. note::

   >>> 4  # stale:note
   WRONG

.. warning:: >>> 5  # stale:warning-line
   WRONG

.. [1] A footnote.

   >>> 6  # stale:footnote
   WRONG

A quote:

${"\t"}>>> 7  # stale:tab
${"\t"}WRONG

.. py:function:: pour()

   .. versionadded:: 2

      >>> 8  # stale:domain
      WRONG

.. list-table::

   * - >>> 9  # stale:list-table
       WRONG

.. only:: html

   >>> 10  # stale:only
   WRONG

>>> int("x")  # ok:exception-detail
Traceback (most recent call last):
ValueError: anything

.. include:: parts/shared.txt
   :start-after: begin
   :end-before: finish
`;

const GROUPS = text`
Groups
======

.. testsetup:: *

   lid = "any"

.. doctest:: one

   >>> size  # ok:setup-below
   1
   >>> lid  # ok:star
   'any'
   >>> size = 5

.. testsetup:: one

   size = 1

.. doctest:: two
   :options: +NORMALIZE_WHITESPACE, -ELLIPSIS

   >>> "size" in dir()  # ok:apart
   False
   >>> [1, 2]  # ok:options
   [1,
      2]

.. doctest:: one
   :hide:

   >>> size  # stale:hidden
   WRONG

.. testcode::

   print("a")  # stale:testcode
   print()
   print("b")

Prose between the code and its output.

.. testoutput::
   :options: +NORMALIZE_WHITESPACE

   WRONG

.. testcode::

   1 + 1  # ok:no-value-in-testcode

.. testcode::

   raise KeyError("lid")  # ok:raises

.. testoutput::

   Traceback (most recent call last):
      ...
   KeyError: 'lid'

.. doctest::
   :skipif: not HAS_KILN

   >>> 1  # ok:skipif
   2

.. doctest::
   :pyversion: < 3.0

   >>> 1  # ok:pyversion
   2

.. testcode::

   print("cold")  # ok:two-outputs

.. testoutput::
   :skipif: HAS_KILN

   cold

.. testoutput::
   :skipif: not HAS_KILN

   hot

.. doctest::

   >>> import sys
   >>> sys._getframe().f_code.co_filename  # ok:file-name
   '<doctest default[1]>'

.. testcleanup:: one

   assert size == 5
`;

const MYST = text`
(start)=
# MyST

See {ref}´start´, {py:func}´jar.half´, [the top](#start), [a page](groups) and <project:blocks.rst>.

´´´{testsetup}
width = 2
´´´

´´´{doctest}
:options: +NORMALIZE_WHITESPACE

>>> width  # stale:myst
WRONG
´´´

:::{doctest}
---
skipif: HAS_KILN
---
>>> width + 1  # stale:colons
WRONG
:::

´´´´{note}
´´´{testcode}
print("x")  # stale:nested
´´´

´´´{testoutput}
WRONG
´´´
´´´´

- An item.

  ´´´{eval-rst}
  .. doctest::

     >>> width * 2  # stale:eval-rst
     WRONG
  ´´´

´´´{include} parts/more.md
´´´
`;

const MODULE = text`
"""Jars.

.. testsetup::

   from jar import *
"""


def half(n):
    """Halve.

    Example:
        >>> half(math.inf)  # ok:napoleon
        inf
        >>> shared = half(3)

    .. testcode::

       print(half(5))  # stale:docstring-testcode

    .. testoutput::

       WRONG
    """
    return n / 2


class Jar:
    """
    >>> Jar().size()  # stale:class
    WRONG
    """

    def size(self):
        """
        Examples
        --------
        >>> print("a\\\\b")  # stale:escapes
        WRONG
        """
        return 1


def later():
    """
    >>> shared  # ok:one-namespace
    1.5
    """
`;

export const SITE = {
  "docs/conf.py": CONF,
  "docs/index.rst": "Jar\n===\n\n.. automodule:: jar\n   :members:\n   :member-order: bysource\n",
  "docs/blocks.rst": BLOCKS,
  "docs/groups.rst": GROUPS,
  "docs/windows.rst": "Windows\r\n=======\r\n\r\n>>> print('é\\nb')  # stale:crlf\r\nWRONG\r\n",
  "docs/myst.md": MYST,
  "docs/parts/shared.txt": ">>> lid\n2\n\n.. begin\n\n>>> 11  # stale:include\nWRONG\n\n.. finish\n",
  "docs/parts/more.md": "```{doctest}\n>>> width  # stale:myst-include\nWRONG\n```\n",
  "docs/drafts/old.rst": ">>> 1  # ok:excluded\n2\n",
  "lib/jar.py": MODULE,
};
