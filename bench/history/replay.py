"""Lays a finding to a fault: it must fail on the faulty release and pass on the fixed one."""

import json
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rows import Request

Finding = dict[str, Any]
PASSES, FAILS = 0, 1


@dataclass(frozen=True)
class Pair:
    irred: Path
    # The adapters' shell commands.
    faulty: str
    fixed: str

    def replay(self, finding: Finding, adapter: str) -> int:
        with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
            json.dump(finding, file)
            file.flush()
            return subprocess.run([self.irred, "replay", file.name, "--adapter", adapter],
                                  capture_output=True).returncode

    def tells_apart(self, finding: Finding) -> bool:
        return (self.replay(finding, self.fixed) == PASSES
                and self.replay(finding, self.faulty) == FAILS)


def as_finding(request: Request) -> Finding:
    """Filed as a hang, so that silence counts as a failure, as any wrong answer does."""
    return {"format": 2, "signature": f"history:{request['op']}:hang", "symptom": "hang",
            "check": "answer", "request": request}
