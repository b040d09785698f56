"""`lcards.deliver`, which the blueprint notifies through.

A script cannot do this itself: `continue_on_error` does not cover an action that no longer
exists, so one removed phone would end the automation before any fallback.
"""

import asyncio
import logging
from collections.abc import Callable, Coroutine, Mapping
from contextlib import suppress
from typing import Any, Final

from homeassistant.const import STATE_HOME, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv

from .payloads import action_data, takes_message, unused_keys
from .phones import Phone, phone_of_device, phones_behind
from .push_budget import PushBudget
from .storage import Data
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
        vol.Exclusive("action", "recipient"): cv.service,
        vol.Exclusive("phone", "recipient"): cv.string,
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


def _read_delivery(hass: HomeAssistant, written: object) -> Delivery:
    """Checks a delivery. One for a phone gets that phone's action, where it still has one."""
    delivery: dict[str, Any] = _DELIVERY(written)
    if "phone" in delivery:
        # A phone that is gone fails when its turn comes, which a fallback's may never do.
        delivery["action"] = "notify.mobile_app_unknown"
        with suppress(HomeAssistantError):
            delivery["action"] = f"notify.{phone_of_device(hass, delivery['phone']).service}"
    elif "action" not in delivery:
        raise vol.Invalid("needs an action or a phone")
    return delivery


async def _wait_for(hass: HomeAssistant, name: str, sending: Coroutine[Any, Any, object]) -> None:
    """Neither the timeout nor a cancelled caller stops the action: it may have a siren to end."""
    task = hass.async_create_background_task(sending, f"LCARdS delivery through {name}")

    def log_late_failure(_task: object) -> None:
        if not task.cancelled() and (error := task.exception()):
            _LOGGER.warning("Could not notify through %s: %s", name, error)

    try:
        await asyncio.wait([task], timeout=TIMEOUT_SECONDS)
    finally:
        if not task.done():
            task.add_done_callback(log_late_failure)
    if not task.done():
        raise HomeAssistantError(f"Not done after {TIMEOUT_SECONDS} seconds, and left running")
    if task.cancelled():
        raise HomeAssistantError("Stopped before it was done")
    task.result()


class _Round:
    """One message on its way through the deliveries."""

    def __init__(self, budget: PushBudget, call: ServiceCall) -> None:
        self._budget = budget
        self._call = call
        self._untried: list[Delivery] = []
        self.delivered: list[str] = []
        self.failures: list[str] = []
        self.warnings: list[str] = []
        for number, written in enumerate(call.data["deliveries"], 1):
            try:
                delivery = _read_delivery(call.hass, written)
            except vol.Invalid as error:
                self._fail(f"delivery {number}", error)
                continue
            for key in unused_keys(delivery):
                self.warnings.append(f"delivery {number}: {key} has no effect here")
                _LOGGER.warning("%s (%s)", self.warnings[-1], delivery["action"])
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
        try:
            await _wait_for(call.hass, name, self._run(delivery))
        except Exception as error:  # noqa: BLE001 - another integration's code can raise anything
            self._fail(name, error)
        else:
            self.delivered.append(name)

    async def _run(self, delivery: Delivery) -> None:
        call, hass = self._call, self._call.hass
        data = action_data(delivery, call.data)
        if "phone" in delivery:
            phone = phone_of_device(hass, delivery["phone"])
            self._count_push(phone, data)
            await phone.notify(data, call.context)
            return
        _require_reachable_target(hass, delivery)
        # Of phones with one name, Home Assistant gives the action to the last.
        if phones := phones_behind(hass, delivery["action"]):
            self._count_push(phones[-1], data)
        domain, action = delivery["action"].split(".")
        await hass.services.async_call(
            domain, action, data, blocking=True, context=call.context, target=delivery["target"]
        )

    def _count_push(self, phone: Phone, data: Data) -> None:
        if phone.uses_daily_limit(data):
            fields = self._call.data
            alert = fields.get("tag", fields["message"])
            self._budget.spend(phone.entry.entry_id, alert, follow_up=fields["follow_up"])

    def _fail(self, name: str, error: Exception) -> None:
        self.failures.append(f"{name}: {str(error) or type(error).__name__}")
        _LOGGER.warning("Could not notify through %s", self.failures[-1])


async def deliver(budget: PushBudget, call: ServiceCall) -> ServiceResponse:
    """Send to the default deliveries that apply, and fall back if none of them worked."""
    sending = _Round(budget, call)
    await sending.send("default")
    if not sending.delivered and not sending.failures:
        await sending.send("fallback")
    if not sending.delivered and sending.failures:
        await sending.send("fallback_on_error")
    if call.return_response:
        return {
            "delivered": [*sending.delivered],
            "failures": [*sending.failures],
            "warnings": [*sending.warnings],
        }
    if sending.failures and not sending.delivered:
        raise HomeAssistantError(f"Every delivery failed. {'; '.join(sending.failures)}")
    return None
