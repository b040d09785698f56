"""Prints the pinned requirements of HA's default integrations and of those named as arguments."""

import json
import sys
from pathlib import Path

import homeassistant
from homeassistant.const import Platform

COMPONENTS = Path(homeassistant.__file__).parent / "components"
DEFAULTS = (
    "analytics",
    "automation",
    "backup",
    "frontend",
    "hardware",
    "history",
    "isal",
    "network",
    "person",
    "recorder",
    "tag",
)


def requirements(integrations: list[str]) -> set[str]:
    """What the integrations and their dependencies import, by their manifests."""
    todo = list(integrations)
    seen: set[str] = set()
    found: set[str] = set()
    while todo:
        name = todo.pop()
        path = COMPONENTS / name / "manifest.json"
        if name in seen or not path.exists():
            continue
        seen.add(name)
        manifest = json.loads(path.read_text())
        found.update(manifest.get("requirements", []))
        todo += manifest.get("dependencies", [])
    return found


if __name__ == "__main__":
    platforms = [platform.value for platform in Platform]
    print("\n".join(sorted(requirements([*DEFAULTS, *platforms, *sys.argv[1:]]))))
