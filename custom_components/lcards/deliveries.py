"""`lcards.deliver`, which the blueprint notifies through.

A script cannot do this itself: `continue_on_error` does not cover an action that no longer
exists, so one removed phone would end the automation before any fallback.
"""

import asyncio
import logging
from collections.abc import Callable, Mapping
from typing import Any, Final

from homeassistant.const import STATE_HOME, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv

from .payloads import action_data, takes_message
from .validation import vol

_LOGGER = logging.getLogger(__name__)

TIMEOUT_SECONDS: Final = 30
PRIORITIES: Final = ("low", "medium", "high", "critical")
SELECTIONS: Final = ("default", "fallback", "fallback_on_error")

# Each is asked about a list that says, for each person, whether they are home.
OCCUPANCY: Final[dict[str, Callable[[list[bool]], bool]]] = {
    "all": lambda _home: True,
    "any_in": any,
    "any_out": lambda home: not all(home),
    "all_in": all,
    "only_in": all,
    "all_out": lambda home: not any(home),
    "only_out": lambda home: not any(home),
}

type Delivery = Mapping[str, Any]

_DELIVERY: Final = vol.Schema(
    {
        vol.Required("action"): cv.service,
        vol.Optional("alias"): cv.string,
        vol.Optional("enabled", default=True): cv.boolean,
        vol.Optional("target", default=dict): dict,
        vol.Optional("data", default=dict): dict,
        vol.Optional("title"): cv.string,
        vol.Optional("message"): cv.string,
        vol.Optional("actionable"): cv.boolean,
        vol.Optional("priority"): vol.All(cv.ensure_list, [vol.In(PRIORITIES)]),
        vol.Optional("occupancy", default="all"): vol.In(tuple(OCCUPANCY)),
        vol.Optional("people"): cv.entity_ids,
        vol.Optional("selection", default="default"): vol.All(cv.ensure_list, [vol.In(SELECTIONS)]),
    }
)

DELIVER_SCHEMA: Final = vol.Schema(
    {
        # Checked one by one later, so that a mistake in one does not stop the rest.
        vol.Required("deliveries"): cv.ensure_list,
        vol.Required("message"): cv.string,
        vol.Optional("title"): cv.string,
        vol.Optional("priority", default="medium"): vol.In(PRIORITIES),
        vol.Optional("tag"): cv.string,
        vol.Optional("actions"): vol.All(cv.ensure_list, [dict]),
        vol.Optional("follow_up", default=False): cv.boolean,
    }
)


def _occupancy_holds(hass: HomeAssistant, delivery: Delivery) -> bool:
    people = delivery.get("people") or hass.states.async_entity_ids("person")
    home = [
        state.state == STATE_HOME
        for state in map(hass.states.get, people)
        if state and state.state not in (STATE_UNKNOWN, STATE_UNAVAILABLE)
    ]
    # With nobody's whereabouts known, one message too many is the lesser harm.
    return not home or OCCUPANCY[delivery["occupancy"]](home)


def _applies(call: ServiceCall, delivery: Delivery) -> bool:
    return (
        delivery["enabled"]
        and call.data["priority"] in delivery.get("priority", PRIORITIES)
        and _occupancy_holds(call.hass, delivery)
    )


def _require_reachable_target(hass: HomeAssistant, delivery: Delivery) -> None:
    """Home Assistant skips missing and unavailable entities without an error."""
    entity_ids = cv.comp_entity_ids(delivery["target"].get("entity_id", []))
    if not isinstance(entity_ids, list) or not entity_ids or len(delivery["target"]) > 1:
        return
    states = map(hass.states.get, entity_ids)
    if all(state is None or state.state == STATE_UNAVAILABLE for state in states):
        raise HomeAssistantError(f"{', '.join(entity_ids)} is missing or unavailable")


class _Round:
    """One message on its way through the deliveries."""

    def __init__(self, call: ServiceCall) -> None:
        self._call = call
        self._untried: list[Delivery] = []
        self.delivered: list[str] = []
        self.failures: list[str] = []
        for number, written in enumerate(call.data["deliveries"], 1):
            try:
                delivery = _DELIVERY(written)
            except vol.Invalid as error:
                self._fail(f"delivery {number}", error)
                continue
            if _applies(call, delivery):
                self._untried.append(delivery)

    async def send(self, selection: str) -> None:
        chosen = [delivery for delivery in self._untried if selection in delivery["selection"]]
        self._untried = [delivery for delivery in self._untried if delivery not in chosen]
        await asyncio.gather(*map(self._send_one, chosen))

    async def _send_one(self, delivery: Delivery) -> None:
        call, name = self._call, delivery.get("alias", delivery["action"])
        if call.data["follow_up"] and not takes_message(delivery["action"]):
            return  # The all-clear must not sound the siren again.
        domain, action = delivery["action"].split(".")
        try:
            _require_reachable_target(call.hass, delivery)
            async with asyncio.timeout(TIMEOUT_SECONDS):
                await call.hass.services.async_call(
                    domain,
                    action,
                    action_data(delivery, call.data),
                    blocking=True,
                    context=call.context,
                    target=delivery["target"],
                )
        except Exception as error:  # noqa: BLE001 - another integration's code can raise anything
            self._fail(name, error)
        else:
            self.delivered.append(name)

    def _fail(self, name: str, error: Exception) -> None:
        self.failures.append(f"{name}: {str(error) or type(error).__name__}")
        _LOGGER.warning("Could not notify through %s", self.failures[-1])


async def deliver(call: ServiceCall) -> ServiceResponse:
    """Send to the default deliveries that apply, and fall back if none of them worked."""
    sending = _Round(call)
    await sending.send("default")
    if not sending.delivered and not sending.failures:
        await sending.send("fallback")
    if not sending.delivered and sending.failures:
        await sending.send("fallback_on_error")
    if call.return_response:
        return {"delivered": [*sending.delivered], "failures": [*sending.failures]}
    if sending.failures and not sending.delivered:
        raise HomeAssistantError(f"Every delivery failed. {'; '.join(sending.failures)}")
    return None
