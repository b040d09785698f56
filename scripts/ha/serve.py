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
from typing import Any

from aiohttp import TCPConnector


def stop_when_lapsed(lease: Path) -> None:
    """Ends this process once nobody renews the lease."""
    try:
        while lease.stat().st_mtime > time.time():
            time.sleep(5)
    finally:
        os.kill(os.getpid(), signal.SIGKILL)


def keep_requests_on_loopback() -> None:
    """Home Assistant fetches map tiles and the demo's cover art for any page that shows them."""
    resolve = TCPConnector._resolve_host

    async def resolve_loopback(self: TCPConnector, host: str, *args: Any, **kwargs: Any) -> Any:
        if host not in ("127.0.0.1", "localhost"):
            raise OSError(f"This Home Assistant stays on loopback, so it does not look up {host}")
        return await resolve(self, host, *args, **kwargs)

    TCPConnector._resolve_host = resolve_loopback  # type: ignore[method-assign]


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    threading.Thread(target=stop_when_lapsed, args=(folder / "lease",), daemon=True).start()
    keep_requests_on_loopback()
    sys.argv = ["homeassistant", "--config", str(folder), "--skip-pip"]
    runpy.run_module("homeassistant", run_name="__main__")
