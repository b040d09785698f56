"""Copies the companion's blueprints to where Home Assistant looks for them."""

import logging
from pathlib import Path

from homeassistant.const import SERVICE_RELOAD
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from .const import DOMAIN

_LOGGER = logging.getLogger(__name__)


def _copy(folder: Path) -> bool:
    """Says whether any file was written."""
    folder.mkdir(parents=True, exist_ok=True)
    changed = False
    for source in Path(__file__).with_name("blueprints").glob("*.yaml"):
        installed, content = folder / source.name, source.read_bytes()
        if installed.exists():
            if installed.read_bytes() == content:
                continue
            # It may be an older release's, or hold the user's edits.
            installed.replace(installed.with_suffix(".yaml.bak"))
        installed.write_bytes(content)
        changed = True
    return changed


async def install_blueprints(hass: HomeAssistant) -> None:
    """A folder that cannot be written costs the blueprint, not the alerts."""
    folder = Path(hass.config.path("blueprints", "automation", DOMAIN))
    try:
        changed = await hass.async_add_executor_job(_copy, folder)
    except OSError as error:
        _LOGGER.warning("The blueprint could not be copied to %s: %s", folder, error)
        return
    # Automations were built from the file that was there. A reload leaves the others running.
    if changed and hass.services.has_service("automation", SERVICE_RELOAD):
        try:
            await hass.services.async_call("automation", SERVICE_RELOAD, blocking=True)
        except HomeAssistantError as error:
            _LOGGER.warning("Automations keep the old blueprint until they reload: %s", error)
