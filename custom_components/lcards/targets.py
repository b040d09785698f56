"""Turns an action's four target fields into the addresses of devices and users."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Final

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError

from .companion import Companion
from .records import DEVICE, USER

_LOGGER = logging.getLogger(__name__)

TARGET_FIELDS: Final = (
    "target_device_ids",
    "target_device_names",
    "target_user_ids",
    "target_user_names",
)


@dataclass
class Targets:
    """The union of all that matched, and the targets that matched nobody."""

    addresses: set[str]
    unmatched: list[str]


def _folded(name: object) -> str:
    return str(name).strip().casefold()


def _report(misses: list[str], *, any_matched: bool) -> None:
    hint = "The LCARdS panel lists the users and devices"
    if any_matched:
        if misses:
            _LOGGER.warning(
                "Nobody matches %s. The other targets were reached. %s", ", ".join(misses), hint
            )
        return
    raise ServiceValidationError(
        f"Nobody matches {', '.join(misses)}. Nothing was sent. {hint}"
        if misses
        else "The target fields are empty, so nothing was sent. "
        "Leave them out to reach every screen"
    )


async def resolve_targets(
    hass: HomeAssistant, companion: Companion, fields: Mapping[str, Any]
) -> Targets | None:
    """None means everyone, and is the answer only when no target field is given at all.

    Fails only if nobody matches: one retired tablet must not stop the script that sounds a siren.
    """
    if not any(field in fields for field in TARGET_FIELDS):
        return None

    devices: dict[str, object] = {screen.device_id: None for screen in companion.screens}
    for device_id, record in companion.records.with_prefix(DEVICE).items():
        devices[device_id] = record.get("display_name")
    users = {u.id: u.name for u in await hass.auth.async_get_users() if not u.system_generated}

    targets = Targets(set(), [])
    misses: list[str] = []

    def add(field: str, wanted: str, prefix: str, ids: list[str]) -> None:
        targets.addresses.update(prefix + found for found in ids)
        if not ids:
            targets.unmatched.append(wanted)
            misses.append(f'"{wanted}" in {field}')

    for kind, prefix, names in (("device", DEVICE, devices), ("user", USER, users)):
        for wanted in fields.get(field := f"target_{kind}_ids", ()):
            add(field, wanted, prefix, [wanted] if wanted in names else [])
        for wanted in fields.get(field := f"target_{kind}_names", ()):
            ids = [key for key, name in names.items() if name and _folded(name) == _folded(wanted)]
            add(field, wanted, prefix, ids)
    _report(misses, any_matched=bool(targets.addresses))
    return targets
