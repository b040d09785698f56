"""The browser tabs that are listening right now."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass

from homeassistant.auth.models import User

from .records import DEVICE, USER, Records
from .storage import Data


@dataclass(eq=False)
class Screen:
    """One `lcards/subscribe` subscription."""

    user: User
    device_id: str
    watched_keys: list[str]
    send: Callable[[Data], None]

    @property
    def addresses(self) -> tuple[str, str]:
        """The keys of its device's record and its user's, which are also what actions target."""
        return DEVICE + self.device_id, USER + self.user.id


class Screens:
    """Sends each screen only what is meant for it."""

    def __init__(self, records: Records) -> None:
        """Start with nobody listening."""
        self._records = records
        self._screens: set[Screen] = set()

    def __iter__(self) -> Iterator[Screen]:
        """A snapshot, since sending can close a connection."""
        return iter(list(self._screens))

    def add(self, screen: Screen) -> None:
        """Start sending to a screen, beginning with its records."""
        self._screens.add(screen)
        self._send_records(screen)

    def remove(self, screen: Screen) -> bool:
        """Stop sending to a screen, and say whether it was still listening."""
        listening = screen in self._screens
        self._screens.discard(screen)
        return listening

    def send(self, event: Data, addresses: Collection[str] | None) -> None:
        """Send an event to the screens at any of these addresses, or to all for None."""
        for screen in self:
            if addresses is None or any(address in addresses for address in screen.addresses):
                screen.send(event)

    def send_changed_records(self, keys: set[str]) -> None:
        """Keep each screen's copy of its settings current."""
        for screen in self:
            if not keys.isdisjoint([*screen.addresses, *screen.watched_keys]):
                self._send_records(screen)

    def close(self) -> None:
        """Tell every screen that its subscription has ended."""
        self.send({"action": "closed"}, None)
        self._screens.clear()

    def _send_records(self, screen: Screen) -> None:
        device, user = (self._records.peek(screen.user, key) for key in screen.addresses)
        watched = {key: self._records.peek(screen.user, key) for key in screen.watched_keys}
        screen.send({"action": "records", "device": device, "user": user, "global": watched})
