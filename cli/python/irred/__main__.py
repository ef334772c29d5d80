"""The command `irred`, and `python -m irred`: this process becomes the program."""
import os
import sys

from ._program import BUNDLED


def main() -> None:
    # Not $IRRED, which may name this very command.
    os.execv(BUNDLED, [str(BUNDLED), *sys.argv[1:]])


if __name__ == "__main__":
    main()
