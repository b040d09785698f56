"""Puts the bundle's config panel in the sidebar, from wherever the bundle is installed."""

from pathlib import Path
from typing import Final
from urllib.parse import unquote, urlsplit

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
MISSING_FILE: Final = "missing_file"
_SERVED_FOLDERS: Final = {"/local/": "www", "/hacsfiles/": "www/community"}


def _bundle_url(hass: HomeAssistant) -> str | None:
    """The very URL that dashboards use, query included, so that a page loads the bundle once."""
    resources = hass.data[LOVELACE_DATA].resources.async_items()
    urls: list[str] = [resource["url"] for resource in resources]
    urls += hass.data[frontend.DATA_EXTRA_MODULE_URL].urls
    return next((url for url in urls if f"/{urlsplit(url).path}".endswith(f"/{BUNDLE}")), None)


def _file_is_missing(hass: HomeAssistant, url: str) -> bool:
    """False also for an address that is not served from the config folder."""
    for prefix, folder in _SERVED_FOLDERS.items():
        if url.startswith(prefix):
            path = unquote(urlsplit(url).path.removeprefix(prefix))
            return not Path(hass.config.path(folder, path)).is_file()
    return False


def _set_repair(hass: HomeAssistant, name: str, *, needed: bool, url: str | None = None) -> None:
    if not needed:
        issue_registry.async_delete_issue(hass, DOMAIN, name)
        return
    issue_registry.async_create_issue(
        hass,
        DOMAIN,
        name,
        is_fixable=False,
        severity=issue_registry.IssueSeverity.WARNING,
        translation_key=name,
        translation_placeholders={"url": url} if url else None,
    )


async def show_panel(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Keep the panel and the repairs in step with the dashboard resources, until unloaded."""
    # The user's own `panel_custom` entry stays as it is.
    is_ours = PANEL not in hass.data.get(frontend.DATA_PANELS, {})

    def remove_panel() -> None:
        if is_ours:
            frontend.async_remove_panel(hass, PANEL, warn_if_unknown=False)

    @callback
    def remove() -> None:
        remove_panel()
        for name in (MISSING_BUNDLE, MISSING_FILE):
            _set_repair(hass, name, needed=False)

    async def update(*_change: object) -> None:
        remove_panel()
        url = _bundle_url(hass)
        if url and is_ours:
            await panel_custom.async_register_panel(
                hass, PANEL, PANEL, TITLE, "mdi:alarm-light-outline", module_url=url
            )
        _set_repair(hass, MISSING_BUNDLE, needed=not url)
        no_file = await hass.async_add_executor_job(_file_is_missing, hass, url or "")
        _set_repair(hass, MISSING_FILE, needed=no_file, url=url)

    resources = hass.data[LOVELACE_DATA].resources
    await resources.async_get_info()  # Stored resources load on first use.
    await update()
    entry.async_on_unload(remove)
    if isinstance(resources, ResourceStorageCollection):
        entry.async_on_unload(resources.async_add_listener(update))
