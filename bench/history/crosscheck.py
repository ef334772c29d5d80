"""Times the plain cross-check of one release, until it has found each of the release's rows."""

import contextlib
import json
import queue
import subprocess
import threading
import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from replay import Finding, Pair
from rows import Row

POLL_SECONDS = 0.02


@dataclass(frozen=True)
class Catch:
    seconds: float
    signature: str


class RunFailed(Exception):
    """irred or an adapter could not run, which is no miss."""


def watch(run: subprocess.Popen[bytes], folder: Path, limit: float,
          saved: queue.Queue[tuple[float, Finding] | None]) -> None:
    """Queues each finding as it is saved, and again when it has been shrunk, and then None."""
    started = time.monotonic()
    seen: set[tuple[Path, int]] = set()
    try:
        running = True
        while running and (seconds := time.monotonic() - started) <= limit:
            running = run.poll() is None
            for path in folder.glob("findings/*.json"):
                with contextlib.suppress(FileNotFoundError):  # Shrinking renames it.
                    if (state := (path, path.stat().st_size)) not in seen:
                        saved.put((seconds, json.loads(path.read_bytes())))
                        seen.add(state)
            time.sleep(POLL_SECONDS)
    finally:
        saved.put(None)


@contextlib.contextmanager
def findings(pair: Pair, seed: int, limit: float,
             folder: Path) -> Iterator[Iterator[tuple[float, Finding]]]:
    """A thread notes the times, so that replays do not add to them."""
    saved: queue.Queue[tuple[float, Finding] | None] = queue.Queue()
    folder.mkdir(parents=True)
    with (folder / "output.txt").open("w") as log, subprocess.Popen(
            [pair.irred, "crosscheck", "--adapter", pair.faulty, f"--seed={seed}", "--jobs=1",
             f"--time={limit:g}", "--report", folder], stdout=log, stderr=log) as run:
        watcher = threading.Thread(target=watch, args=(run, folder, limit, saved))
        watcher.start()
        try:
            yield iter(saved.get, None)
        finally:
            run.terminate()
            watcher.join()


def first_catches(pairs: Mapping[str, Pair], rows: list[Row], seed: int, limit: float,
                  folder: Path) -> dict[str, Catch]:
    """By the rows' names. They share a faulty release. The folder must not exist."""
    catches: dict[str, Catch] = {}
    with findings(pairs[rows[0].name], seed, limit, folder) as saved:
        for seconds, finding in saved:
            for row in rows:
                if (row.name not in catches and row.may_explain(finding["signature"])
                        and pairs[row.name].tells_apart(finding)):
                    catches[row.name] = Catch(seconds, finding["signature"])
                    (folder / f"{row.name}.json").write_text(json.dumps(finding), "utf-8")
            if len(catches) == len(rows):
                return catches
    report = folder / "report.json"
    if not report.exists() or json.loads(report.read_bytes()).get("problems"):
        raise RunFailed(f"the cross-check could not run; see {folder / 'output.txt'}")
    return catches
