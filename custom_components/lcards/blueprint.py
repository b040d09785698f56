"""Copies the companion's blueprints to where Home Assistant looks for them."""

import logging
from pathlib import Path

from homeassistant.core import HomeAssistant

from .const import DOMAIN

_LOGGER = logging.getLogger(__name__)


def _copy(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for source in Path(__file__).with_name("blueprints").glob("*.yaml"):
        installed, content = folder / source.name, source.read_bytes()
        if installed.exists():
            if installed.read_bytes() == content:
                continue
            # It may be an older release's, or hold the user's edits.
            installed.replace(installed.with_suffix(".yaml.bak"))
        installed.write_bytes(content)


async def install_blueprints(hass: HomeAssistant) -> None:
    """A folder that cannot be written costs the blueprint, not the alerts."""
    folder = Path(hass.config.path("blueprints", "automation", DOMAIN))
    try:
        await hass.async_add_executor_job(_copy, folder)
    except OSError as error:
        _LOGGER.warning("The blueprint could not be copied to %s: %s", folder, error)
