"""The LCARdS companion: storage, devices, targeted alerts and the config panel."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from .actions import register_actions, remove_actions
from .blueprint import install_blueprints
from .commands import register_commands
from .companion import COMPANION, Companion
from .panel import show_panel


async def async_setup_entry(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Start the companion."""
    companion = Companion(hass)
    await companion.load()
    hass.data[COMPANION] = companion
    entry.async_on_unload(companion.alerts.follow_helper())
    register_commands(hass)
    # Browsers connect when they see the actions, so the commands must be there first.
    register_actions(hass, companion)
    await show_panel(hass, entry)
    await install_blueprints(hass)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Stop the companion. What it stored stays on disk."""
    hass.data.pop(COMPANION).screens.close()
    remove_actions(hass)
    return True
