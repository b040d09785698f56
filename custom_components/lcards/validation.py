"""The schema library, under the name that every supported release knows."""

from typing import TYPE_CHECKING

# Newer releases answer `import voluptuous` with probatio, and are typed with it.
if TYPE_CHECKING:
    import probatio as vol
else:
    import voluptuous as vol

__all__ = ["vol"]
