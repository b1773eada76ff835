"""Shows how far a run is."""

import shutil
import sys
import time


class ProgressLine:
    """One line that a terminal or a notebook updates in place, and a log gets now and then."""

    def __init__(self) -> None:
        self._in_place = sys.stderr.isatty() or "ipykernel" in type(sys.stderr).__module__
        self._due = time.monotonic() + (1 if self._in_place else 5)
        self._width = 0

    def show(self, text: str) -> None:
        now = time.monotonic()
        if not text or now < self._due:
            return
        if self._in_place:
            # A line that wraps could not be written over.
            text = text[: shutil.get_terminal_size((120, 0)).columns - 1]
            # Set first, so that Ctrl-C during the print still has the line cleared.
            self._width = max(self._width, len(text))
            print("\r" + text.ljust(self._width), end="", file=sys.stderr, flush=True)
        else:
            print(text, file=sys.stderr, flush=True)
            self._due = now + 5

    def clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
            self._width = 0
