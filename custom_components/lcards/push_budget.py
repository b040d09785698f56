"""Shares out the pushes that the mobile app's relay takes for one phone in a day."""

from collections import Counter, defaultdict
from datetime import date
from typing import Final

from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util

PUSHES_A_DAY: Final = 500
# Room for an acknowledgement and a done message, each of which adds one used and takes one left.
_FOLLOW_UP_MARGIN: Final = 4


class PushBudget:
    """An alert never takes more pushes than it leaves, so the next alert always finds some."""

    def __init__(self) -> None:
        """Start with nothing sent."""
        self._day: date | None = None
        self._sent: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def spend(self, phone: str, alert: str, *, follow_up: bool) -> None:
        """Count one push, or raise. The relay's own refusal would go unheard."""
        if self._day != (today := dt_util.utcnow().date()):
            self._day = today
            self._sent.clear()
        sent = self._sent[phone]
        left = PUSHES_A_DAY - sent.total()
        if left <= 0 or sent[alert] >= left + (_FOLLOW_UP_MARGIN if follow_up else 0):
            raise HomeAssistantError(
                f"This alert has had its share of the phone's {PUSHES_A_DAY} pushes a day, "
                "until midnight UTC"
            )
        sent[alert] += 1
