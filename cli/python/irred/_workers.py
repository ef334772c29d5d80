"""Lets the program ask functions that exist only in this process, such as lambdas and closures.

The program starts an adapter by a command, and kills it when it hangs. That command is _relay.py,
which connects to this process. For each connection this process forks a supervisor, which forks a
worker. The worker has all of the caller's state, and serves the protocol on the relay's streams.
If the worker dies, the supervisor tells the relay how. If the relay dies, it kills the worker.
"""
import contextlib
import faulthandler
import os
import re
import resource
import shlex
import signal
import socket
import socketserver
import subprocess
import sys
import tempfile
import threading
import traceback
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NoReturn

from . import _relay

ADAPTER_COMMAND = shlex.join(["exec", sys.executable, "-I", "-S", _relay.__file__])
# The program's own cap on an adapter. It cannot measure a worker, which is not its descendant.
MEMORY_BYTES = 2 << 30
# After an interruption, for the program to finish its report.
FAREWELL_SECONDS = 2


def _cap_memory() -> None:
    held = re.findall(r"VmData:\s*(\d+)", Path("/proc/self/status").read_text(errors="replace"))
    cap = int(held[0]) * 1024 + MEMORY_BYTES
    soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
    if soft == resource.RLIM_INFINITY or soft > cap:
        resource.setrlimit(resource.RLIMIT_DATA, (cap, hard))


def _work(serve: Callable[[], None], streams: Sequence[int]) -> NoReturn:
    code = 1
    try:
        for number, stream in enumerate(streams):
            os.dup2(stream, number)
        # A test runner replaces these, and would take a crash here for its own.
        sys.stdin = open(0, encoding="utf-8", closefd=False)
        sys.stdout = sys.stderr = open(2, "w", buffering=1, encoding="utf-8",
                                       errors="backslashreplace", closefd=False)
        faulthandler.disable()
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        _cap_memory()
        serve()
        code = 0
    except BaseException:  # Such as SystemExit, or what pytest.fail raises.
        traceback.print_exc()
    finally:
        os._exit(code)


def _supervise(serve: Callable[[], None], relay: socket.socket) -> None:
    """Never returns, as it ends its whole process group."""
    def end_with_relay() -> None:
        try:
            relay.recv(1)
        finally:
            os.killpg(0, signal.SIGKILL)

    os.setsid()
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    _, streams, _, _ = socket.recv_fds(relay, 1, 3)
    if len(streams) == 3:
        worker = os.fork()
        if worker == 0:
            relay.close()
            _work(serve, streams)
        threading.Thread(target=end_with_relay).start()
        code = os.waitstatus_to_exitcode(os.waitpid(worker, 0)[1])
        with contextlib.suppress(OSError):
            relay.sendall(str(code).encode())
    os.killpg(0, signal.SIGKILL)


class _Server(socketserver.ForkingMixIn, socketserver.UnixStreamServer):
    timeout = 0.05
    # The program decides how many run at once.
    max_children = request_queue_size = 4096

    def __init__(self, address: str, serve: Callable[[], None]) -> None:
        super().__init__(address, socketserver.BaseRequestHandler)
        self._serve = serve

    def finish_request(self, request: Any, client_address: Any) -> None:
        self.socket.close()
        _supervise(self._serve, request)


@contextlib.contextmanager
def _private_address() -> Iterator[str]:
    """In a folder that only this user can enter. The way through /proc is always short enough."""
    with tempfile.TemporaryDirectory(prefix="irred-") as folder:
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            yield f"/proc/{os.getpid()}/fd/{descriptor}/socket"
        finally:
            os.close(descriptor)


def run_with_workers(command: Sequence[Any],
                     serve: Callable[[], None]) -> "subprocess.CompletedProcess[str]":
    """Runs the program. Whenever it starts ADAPTER_COMMAND, a new worker calls `serve`."""
    with _private_address() as address, _Server(address, serve) as server, \
            tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as output, \
            tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as errors:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors,
                                   env={**os.environ, _relay.ADDRESS_VARIABLE: address})
        try:
            while process.poll() is None:
                server.handle_request()
        finally:
            try:
                process.terminate()
                with contextlib.suppress(subprocess.TimeoutExpired):
                    process.wait(FAREWELL_SECONDS)
            finally:
                process.kill()
                process.wait()
        output.seek(0)
        errors.seek(0)
        return subprocess.CompletedProcess(command, process.returncode, output.read(),
                                           errors.read())
