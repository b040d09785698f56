"""The `lcards/*` websocket commands."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Final

from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import WebSocketCommandHandler
from homeassistant.components.websocket_api.decorators import (
    async_response,
    require_admin,
    websocket_command,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.typing import VolDictType
from homeassistant.loader import async_get_loaded_integration

from .companion import COMPANION, Companion
from .const import DOMAIN
from .permissions import may_control_alerts
from .records import DEVICE, USER
from .screens import Screen
from .storage import VERSION, Data, RefusedError
from .validation import vol

_DEVICE_ID: Final = vol.All(str, vol.Length(min=1, max=64))
_MAX_WATCHED_KEYS: Final = 32


@dataclass
class Request:
    """One command from one signed-in connection."""

    hass: HomeAssistant
    companion: Companion
    connection: ActiveConnection
    message: Data


type Answer = Callable[[Request], Awaitable[Data | None]]
_COMMANDS: Final[list[WebSocketCommandHandler]] = []


def _command(
    name: str, fields: VolDictType | None = None, *, admin: bool = False
) -> Callable[[Answer], Answer]:
    """What the decorated function returns is the result; a `RefusedError` is the error."""

    def add(answer: Answer) -> Answer:
        @async_response
        async def handle(hass: HomeAssistant, connection: ActiveConnection, message: Data) -> None:
            if (companion := hass.data.get(COMPANION)) is None:
                reason = "The LCARdS integration is not loaded"
                connection.send_error(message["id"], "storage_unavailable", reason)
                return
            try:
                result = await answer(Request(hass, companion, connection, message))
            except RefusedError as refusal:
                connection.send_error(message["id"], refusal.code, str(refusal))
            else:
                connection.send_result(message["id"], result)

        schema: VolDictType = {vol.Required("type"): f"{DOMAIN}/{name}", **(fields or {})}
        _COMMANDS.append(websocket_command(schema)(require_admin(handle) if admin else handle))
        return answer

    return add


def register_commands(hass: HomeAssistant) -> None:
    """Commands cannot be removed again; without a loaded entry they refuse."""
    for command in _COMMANDS:
        async_register_command(hass, command)


@_command("info")
async def _info(request: Request) -> Data:
    version = async_get_loaded_integration(request.hass, DOMAIN).version
    return {"available": True, "version": str(version)}


@_command("storage/get", {vol.Optional("key"): vol.Any(str, None)})
async def _get(request: Request) -> Data:
    records, user = request.companion.records, request.connection.user
    key = request.message.get("key")
    return {"key": key, "value": records.get_all(user) if key is None else records.get(user, key)}


@_command("storage/set", {vol.Required("data"): dict})
async def _set(request: Request) -> Data:
    await request.companion.records.set(request.connection.user, request.message["data"])
    return {"ok": True, "keys": list(request.message["data"])}


@_command("storage/patch", {vol.Required("key"): str, vol.Required("data"): dict})
async def _patch(request: Request) -> Data:
    key, fields = request.message["key"], request.message["data"]
    await request.companion.records.patch(request.connection.user, key, fields)
    return {"ok": True}


@_command("storage/delete", {vol.Required("key"): str})
async def _delete(request: Request) -> Data:
    records = request.companion.records
    existed = await records.delete(request.connection.user, request.message["key"])
    return {"ok": True, "existed": existed}


@_command("storage/reset", admin=True)
async def _reset(request: Request) -> Data:
    await request.companion.storage.change(dict.clear)
    return {"ok": True}


@_command("storage/dump", admin=True)
async def _dump(request: Request) -> Data:
    return {"version": VERSION, "data": dict(request.companion.storage.data)}


@_command(
    "heartbeat",
    {
        vol.Required("device_id"): _DEVICE_ID,
        vol.Required("display_name"): str,
        vol.Optional("user_agent", default=""): str,
        vol.Optional("rename", default=False): bool,
    },
)
async def _heartbeat(request: Request) -> Data:
    message = request.message
    return await request.companion.records.heartbeat(
        request.connection.user,
        message["device_id"],
        message["display_name"],
        message["user_agent"],
        rename=message["rename"],
    )


@_command("directory", admin=True)
async def _directory(request: Request) -> Data:
    records, screens = request.companion.records, request.companion.screens
    online = {address for screen in screens for address in screen.addresses}
    accounts = await request.hass.auth.async_get_users()
    names = {user.id: user.name for user in accounts if not user.system_generated}
    user_records = records.with_prefix(USER)
    return {
        "devices": [
            {"id": device_id, "online": DEVICE + device_id in online, "record": record}
            for device_id, record in records.with_prefix(DEVICE).items()
        ],
        # A record outlives its user, and is then listed without a name.
        "users": [
            {
                "id": user_id,
                "name": names.get(user_id),
                "online": USER + user_id in online,
                "record": user_records.get(user_id),
            }
            for user_id in names | user_records
        ],
    }


@_command(
    "subscribe",
    {
        vol.Required("device_id"): _DEVICE_ID,
        vol.Optional("keys", default=list): vol.All([str], vol.Length(max=_MAX_WATCHED_KEYS)),
    },
)
async def _subscribe(request: Request) -> None:
    companion, connection, message = request.companion, request.connection, request.message
    companion.records.require_device(connection.user, message["device_id"])
    screen = Screen(
        connection.user,
        message["device_id"],
        message["keys"],
        lambda event: connection.send_event(message["id"], event),
    )

    async def note_leaving() -> None:
        with suppress(RefusedError):
            await companion.records.note_leaving(screen.device_id)

    @callback
    def leave() -> None:
        if companion.screens.remove(screen):
            request.hass.async_create_task(note_leaving())

    connection.subscriptions[message["id"]] = leave
    companion.screens.add(screen)
    companion.alerts.catch_up(screen)


@_command("alert/reset", {vol.Required("device_id"): _DEVICE_ID, vol.Required("alert_id"): str})
async def _reset_alert(request: Request) -> None:
    user, device_id = request.connection.user, request.message["device_id"]
    if not may_control_alerts(user):
        raise RefusedError("unauthorized", "A read-only user may not end an alert")
    request.companion.records.require_device(user, device_id)
    await request.companion.alerts.reset(user, device_id, request.message["alert_id"])
