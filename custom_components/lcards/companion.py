"""The parts of a running companion."""

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from .alerts import TargetedAlerts
from .const import DOMAIN
from .push_budget import PushBudget
from .records import Records
from .screens import Screens
from .storage import Storage


class Companion:
    """Lives as long as the config entry is loaded."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Wire the parts together."""
        self.storage = Storage(hass)
        self.records = Records(self.storage)
        self.screens = Screens(self.records)
        self.alerts = TargetedAlerts(hass, self.screens)
        self.push_budget = PushBudget()
        self.storage.on_change = self.screens.send_changed_records

    async def load(self) -> None:
        """Read what was stored."""
        await self.storage.load()
        await self.alerts.load()


COMPANION: HassKey[Companion] = HassKey(DOMAIN)
