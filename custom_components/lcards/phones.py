"""The phones that are registered with Home Assistant's mobile app integration."""

from dataclasses import dataclass
from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry
from homeassistant.util import slugify

from .storage import Data

MOBILE_APP: Final = "mobile_app"


@dataclass
class Phone:
    """One registration."""

    hass: HomeAssistant
    entry: ConfigEntry

    @property
    def service(self) -> str:
        """The name of its notify action, which phones of the same name have in common."""
        return slugify(f"{MOBILE_APP}_{self.entry.data['device_name']}")

    @property
    def can_be_notified(self) -> bool:
        """Whether the app has registered any way to push to it."""
        app_data = self.entry.data.get("app_data", {})
        return "push_url" in app_data or "push_websocket_channel" in app_data

    def uses_daily_limit(self, data: Data) -> bool:
        """The relay never sees a local push, and does not count Apple's critical alerts."""
        local = self.hass.data.get(MOBILE_APP, {}).get("push_channel", ())
        registration = self.entry.data
        if registration["webhook_id"] in local or "push_url" not in registration["app_data"]:
            return False
        sound = data.get("data", {}).get("push", {}).get("sound")
        is_critical = isinstance(sound, dict) and sound.get("critical")
        return not (is_critical and registration.get("manufacturer") == "Apple")

    async def notify(self, data: Data, context: Context) -> None:
        """Reach this very phone."""
        if len(phones_behind(self.hass, f"notify.{self.service}")) == 1:
            await self.hass.services.async_call(
                "notify", self.service, data, blocking=True, context=context
            )
            return
        # The shared action reaches only one of the namesakes. The object behind it can reach any.
        notifier = self.hass.data[MOBILE_APP]["notify"]
        await notifier.async_send_message(**data | {"target": [self.entry.data["webhook_id"]]})


def _phones(hass: HomeAssistant) -> list[Phone]:
    return [Phone(hass, entry) for entry in hass.config_entries.async_loaded_entries(MOBILE_APP)]


def phones_behind(hass: HomeAssistant, action: str) -> list[Phone]:
    """The phones whose notify action has this name."""
    return [
        phone
        for phone in _phones(hass)
        if phone.can_be_notified and action == f"notify.{phone.service}"
    ]


def phone_of_device(hass: HomeAssistant, device_id: str) -> Phone:
    """The phone with this device ID. Raises if it cannot be notified."""
    registry = device_registry.async_get(hass)
    for phone in _phones(hass):
        devices = device_registry.async_entries_for_config_entry(registry, phone.entry.entry_id)
        if all(device.id != device_id for device in devices):
            continue
        if not phone.can_be_notified:
            raise HomeAssistantError(f"The app on {phone.entry.title} has notifications turned off")
        return phone
    raise HomeAssistantError(f"The phone {device_id} has been removed or disabled")
