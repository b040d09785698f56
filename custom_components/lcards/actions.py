"""The `lcards.*` actions."""

from collections.abc import Awaitable, Callable
from functools import partial
from typing import Final

from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from .companion import Companion
from .const import ALERT_MODES, DOMAIN, GREEN, LOG_LEVELS, MODE_HELPER
from .deliveries import DELIVER_SCHEMA, deliver
from .permissions import require_control
from .targets import TARGET_FIELDS, Targets, resolve_targets
from .validation import vol

type Action = Callable[[ServiceCall], Awaitable[ServiceResponse]]

_TARGETS: Final[VolDictType] = {
    vol.Optional(field): vol.All(cv.ensure_list, [cv.string]) for field in TARGET_FIELDS
}


async def _write_helper(call: ServiceCall, mode: str) -> None:
    helper = call.hass.states.get(MODE_HELPER)
    if helper is not None and helper.state != STATE_UNAVAILABLE:
        data = {"entity_id": MODE_HELPER, "option": mode}
        await call.hass.services.async_call(
            "input_select", "select_option", data, blocking=True, context=call.context
        )
    elif mode != GREEN:
        raise ServiceValidationError(
            f"{MODE_HELPER} is missing, so no alert was raised. Create it in the LCARdS panel"
        )


async def _set_mode(
    companion: Companion, fixed_mode: str | None, call: ServiceCall
) -> ServiceResponse:
    mode = fixed_mode or call.data["mode"]
    targets = await resolve_targets(call.hass, companion, call.data)
    if call.data.get("keep_shared_alert"):
        await companion.alerts.withdraw(
            targets.addresses if targets else companion.alerts.addresses
        )
    elif targets:
        await companion.alerts.send(mode, targets.addresses)
    else:
        await _write_helper(call, mode)
        # Also when the helper already had this mode, and so did not change.
        await companion.alerts.overrule(mode)
    return _response(targets)


async def _forward(companion: Companion, call: ServiceCall) -> ServiceResponse:
    event = {key: value for key, value in call.data.items() if key not in TARGET_FIELDS}
    targets = await resolve_targets(call.hass, companion, call.data)
    companion.screens.send(
        {"action": call.service, **event}, targets.addresses if targets else None
    )
    return _response(targets)


def _response(targets: Targets | None) -> ServiceResponse:
    return {"unmatched": [*targets.unmatched] if targets else []}


def register_actions(hass: HomeAssistant, companion: Companion) -> None:
    """Add the actions that `services.yaml` describes."""

    def register(name: str, action: Action, schema: vol.Schema) -> None:
        async def handle(call: ServiceCall) -> ServiceResponse:
            await require_control(call)
            response = await action(call)
            return response if call.return_response else None

        hass.services.async_register(DOMAIN, name, handle, schema, SupportsResponse.OPTIONAL)

    targets = vol.Schema(_TARGETS)
    for mode in ALERT_MODES:
        if mode != GREEN:
            register(mode, partial(_set_mode, companion, mode), targets)
    with_keep = targets.extend({vol.Optional("keep_shared_alert"): cv.boolean})
    register("clear_alert", partial(_set_mode, companion, GREEN), with_keep)
    with_mode = targets.extend({vol.Required("mode"): vol.In(ALERT_MODES)})
    register("set_alert_mode", partial(_set_mode, companion, None), with_mode)
    register("reload", partial(_forward, companion), targets)
    with_level = targets.extend({vol.Required("level"): vol.In(LOG_LEVELS)})
    register("set_log_level", partial(_forward, companion), with_level)
    register("deliver", partial(deliver, companion.push_budget), DELIVER_SCHEMA)


def remove_actions(hass: HomeAssistant) -> None:
    """Take the actions away again."""
    for name in list(hass.services.async_services_for_domain(DOMAIN)):
        hass.services.async_remove(DOMAIN, name)
