"""Runs Home Assistant until its lease lapses, so that a killed test run leaves no server behind.

The lease is a file in the config folder whose modification time lies in the future.
"""

import os
import runpy
import signal
import sys
import threading
import time
from pathlib import Path


def stop_when_lapsed(lease: Path) -> None:
    """Ends this process once nobody renews the lease."""
    try:
        while lease.stat().st_mtime > time.time():
            time.sleep(5)
    finally:
        os.kill(os.getpid(), signal.SIGKILL)


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    threading.Thread(target=stop_when_lapsed, args=(folder / "lease",), daemon=True).start()
    sys.argv = ["homeassistant", "--config", str(folder), "--skip-pip"]
    runpy.run_module("homeassistant", run_name="__main__")
