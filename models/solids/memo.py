"""A cache of what was made from a shape, which can also be given what another process made."""

from collections.abc import Callable
from typing import Generic, TypeVar

from shaftwright.models.features.shape import Shape

Made = TypeVar("Made")
_MOST = 256


class Memo(Generic[Made]):
    """Wraps a function of a shape, and holds its latest outcomes."""

    def __init__(self, make: Callable[[Shape], Made]) -> None:
        self._make = make
        self._held: dict[Shape, Made] = {}
        self.__doc__ = make.__doc__

    def __call__(self, shape: Shape) -> Made:
        made = self._held.pop(shape, None)
        return self.hold(shape, self._make(shape) if made is None else made)

    def hold(self, shape: Shape, made: Made) -> Made:
        """Take `made` as the outcome for a shape, unless one is held already."""
        made = self._held.setdefault(shape, made)
        for oldest in list(self._held)[:-_MOST]:
            self._held.pop(oldest, None)
        return made

    def clear(self) -> None:
        """Let go of everything."""
        self._held.clear()
