"""Targeted alerts, held for the screens that are asleep or reload."""

from typing import Final, TypedDict

from homeassistant.auth.models import User
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.helpers.storage import Store
from homeassistant.util.ulid import ulid_now

from .const import ALERT_MODES, DOMAIN, GREEN, MODE_HELPER
from .records import DEVICE, USER
from .screens import Screen, Screens

VERSION: Final = 1


class Held(TypedDict):
    """The last mode sent to one device or user."""

    address: str
    mode: str
    id: str


@callback
def _is_helper(data: EventStateChangedData) -> bool:
    return data["entity_id"] == MODE_HELPER


class TargetedAlerts:
    """A screen's alert is the newest one sent to its device or its user."""

    def __init__(self, hass: HomeAssistant, screens: Screens) -> None:
        """Hold nothing yet."""
        self._hass = hass
        self._screens = screens
        # A file of its own, so that a full or reset store cannot lose an alert.
        self._store = Store[list[Held]](hass, VERSION, f"{DOMAIN}.alerts", atomic_writes=True)
        self._oldest_first: list[Held] = []

    @property
    def addresses(self) -> set[str]:
        """The devices and users that something is held for."""
        return {held["address"] for held in self._oldest_first}

    async def load(self) -> None:
        """Take up the alerts held before a restart."""
        self._oldest_first = await self._store.async_load() or []

    def follow_helper(self) -> CALLBACK_TYPE:
        """Let a change of the helper overrule targeted alerts, as it does on the screens."""

        @callback
        def on_change(event: Event[EventStateChangedData]) -> None:
            old, new = event.data["old_state"], event.data["new_state"]
            if new is None or new.state not in ALERT_MODES:
                return
            if old and old.state in ALERT_MODES and old.state != new.state:
                self._hass.async_create_task(self.overrule(new.state))
                return
            # The helper has only appeared or been reloaded, which a screen may take for news.
            for screen in self._screens:
                self.catch_up(screen)

        # On the bus itself, so that this runs before the next step of the script that caused it.
        return self._hass.bus.async_listen(EVENT_STATE_CHANGED, on_change, _is_helper)

    def catch_up(self, screen: Screen) -> None:
        """Tell a screen the alert that is held for it, or that there is none."""
        if held := self._held_for(screen.addresses):
            screen.send({"action": "set_alert_mode", "mode": held["mode"], "id": held["id"]})
        else:
            screen.send({"action": "no_held_alert"})

    async def send(self, mode: str, addresses: set[str]) -> None:
        """Put these devices and users in a mode, now or when they return."""
        alert_id = ulid_now()
        self._hold(mode, alert_id, addresses)
        self._screens.send({"action": "set_alert_mode", "mode": mode, "id": alert_id}, addresses)
        await self._store.async_save(self._oldest_first)

    async def withdraw(self, addresses: set[str]) -> None:
        """End the targeted alerts of these devices and users, and leave the helper's showing."""
        self._hold(GREEN, ulid_now(), addresses)
        self._screens.send({"action": "no_held_alert"}, addresses)
        await self._store.async_save(self._oldest_first)

    async def reset(self, user: User, device_id: str, alert_id: str) -> None:
        """End an alert on the one device where somebody reset it. A newer one stays."""
        held = self._held_for((DEVICE + device_id, USER + user.id))
        if held and held["id"] == alert_id:
            await self.withdraw({DEVICE + device_id})

    async def overrule(self, mode: str) -> None:
        """A mode for everyone ends the targeted alerts that are no more urgent. Green ends all."""
        before = self._oldest_first
        more_urgent = () if mode == GREEN else ALERT_MODES[ALERT_MODES.index(mode) + 1 :]
        if any(held["mode"] in more_urgent for held in before):
            self._oldest_first = [
                held if held["mode"] in more_urgent else {**held, "mode": GREEN} for held in before
            ]
        else:
            self._oldest_first = []
        for screen in self._screens:
            if not self._held_for(screen.addresses):
                screen.send({"action": "follow_helper", "mode": mode})
        if self._oldest_first != before:
            await self._store.async_save(self._oldest_first)

    def _held_for(self, addresses: tuple[str, str]) -> Held | None:
        for held in reversed(self._oldest_first):
            if held["address"] in addresses:
                return None if held["mode"] == GREEN else held
        return None

    def _hold(self, mode: str, alert_id: str, addresses: set[str]) -> None:
        # Green is held too: clearing one device must outrank an older alert for its user.
        self._oldest_first = [
            *(held for held in self._oldest_first if held["address"] not in addresses),
            *(Held(address=address, mode=mode, id=alert_id) for address in addresses),
        ]
