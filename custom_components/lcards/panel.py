"""Puts the bundle's config panel in the sidebar, from wherever the bundle is installed."""

from typing import Final
from urllib.parse import urlsplit

from homeassistant.components import frontend, panel_custom
from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.components.lovelace.resources import ResourceStorageCollection
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry

from .const import DOMAIN, TITLE

PANEL: Final = "lcards-config-panel"
BUNDLE: Final = "lcards.js"
MISSING_BUNDLE: Final = "missing_bundle"


def _bundle_url(hass: HomeAssistant) -> str | None:
    """The very URL that dashboards use, query included, so that a page loads the bundle once."""
    resources = hass.data[LOVELACE_DATA].resources.async_items()
    urls: list[str] = [resource["url"] for resource in resources]
    urls += hass.data[frontend.DATA_EXTRA_MODULE_URL].urls
    return next((url for url in urls if f"/{urlsplit(url).path}".endswith(f"/{BUNDLE}")), None)


async def show_panel(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Keep the panel in step with the dashboard resources until the entry unloads."""
    if PANEL in hass.data.get(frontend.DATA_PANELS, {}):
        return  # The user's own `panel_custom` entry.

    @callback
    def remove() -> None:
        frontend.async_remove_panel(hass, PANEL, warn_if_unknown=False)
        issue_registry.async_delete_issue(hass, DOMAIN, MISSING_BUNDLE)

    async def update(*_change: object) -> None:
        remove()
        if url := _bundle_url(hass):
            await panel_custom.async_register_panel(
                hass, PANEL, PANEL, TITLE, "mdi:alarm-light-outline", module_url=url
            )
        else:
            issue_registry.async_create_issue(
                hass,
                DOMAIN,
                MISSING_BUNDLE,
                is_fixable=False,
                severity=issue_registry.IssueSeverity.WARNING,
                translation_key=MISSING_BUNDLE,
            )

    resources = hass.data[LOVELACE_DATA].resources
    await resources.async_get_info()  # Stored resources load on first use.
    await update()
    entry.async_on_unload(remove)
    if isinstance(resources, ResourceStorageCollection):
        entry.async_on_unload(resources.async_add_listener(update))
