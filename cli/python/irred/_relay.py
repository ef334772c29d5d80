"""The adapter that the program starts for crosscheck(). It runs as a script; see _workers.py.

It hands its three standard streams to a worker, and then ends as the worker ended.
"""
import contextlib
import os
import signal
import socket
import sys

ADDRESS_VARIABLE = "IRRED_WORKER_SOCKET"


def main() -> None:
    if ADDRESS_VARIABLE not in os.environ:
        sys.exit("The functions under test lived in a Python process that has ended. To ask them "
                 "again, pass the finding's file to irred.crosscheck as regress=.")
    with socket.socket(socket.AF_UNIX) as connection:
        connection.connect(os.environ[ADDRESS_VARIABLE])
        socket.send_fds(connection, [b"\0"], [0, 1, 2])
        code = int(connection.recv(16) or -signal.SIGKILL)
    if code < 0:
        with contextlib.suppress(OSError):  # SIGKILL has no handler to reset.
            signal.signal(-code, signal.SIG_DFL)
        os.kill(os.getpid(), -code)
    os._exit(code)


if __name__ == "__main__":
    main()
