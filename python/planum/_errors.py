"""The errors of the C++ library, as Python has them."""


class Error(ValueError):
    """The base of Planum's errors."""


class InvalidInput(Error):
    """An argument or a file that has no answer: a NaN, an inverted box, a word among numbers."""

    def __init__(self, message: str, row: int | None = None) -> None:
        super().__init__(message)
        self.row = row
        """The first item at fault, or None if the fault lies with no single item."""


class LimitExceeded(Error):
    """A job past a stated limit."""
