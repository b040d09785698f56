"""Who may touch which key, and the shape of user and device records."""

from collections.abc import Mapping
from typing import Any, Final

from homeassistant.auth.models import User
from homeassistant.util import dt as dt_util

from .storage import Data, RefusedError, Storage

USER: Final = "_user_"
DEVICE: Final = "_device_"
MAX_NAME_LENGTH: Final = 64
MAX_USER_AGENT_LENGTH: Final = 256
# How every screen sounds. Anyone reads these keys, but they can silence an alarm.
SHARED_SOUND_KEYS: Final = frozenset(
    f"sound_{name}" for name in ("enabled", "alerts", "cards", "ui", "volume", "overrides")
)


def may_access(user: User, key: str, data: Mapping[str, Any]) -> bool:
    """Keys with a leading underscore are for admins, except a user's own records."""
    if user.is_admin or not key.startswith("_") or key == USER + user.id:
        return True
    return key.startswith(DEVICE) and _owner(data.get(key)) == user.id


def _owner(record: object) -> object:
    return record.get("user_id") if isinstance(record, dict) else None


def _require_access(user: User, key: str, data: Mapping[str, Any]) -> None:
    if not may_access(user, key, data):
        raise RefusedError("unauthorized", f'Only an administrator may use "{key}"')


def _require_write_access(user: User, key: str, data: Mapping[str, Any]) -> None:
    _require_access(user, key, data)
    if key in SHARED_SOUND_KEYS and not user.is_admin:
        raise RefusedError("unauthorized", f'Only an administrator may change "{key}" for everyone')


def _device_name(name: object) -> str:
    if not isinstance(name, str) or not 0 < len(name.strip()) <= MAX_NAME_LENGTH:
        raise RefusedError(
            "invalid_format", f"A device's display_name has 1 to {MAX_NAME_LENGTH} characters"
        )
    return name.strip()


def _put(user: User, key: str, value: object, data: Data) -> None:
    _require_write_access(user, key, data)
    if key.startswith((USER, DEVICE)) and not isinstance(value, dict):
        raise RefusedError("invalid_format", f'The value of "{key}" must be an object')
    if key.startswith(DEVICE) and isinstance(value, dict):
        value = {**value, "display_name": _device_name(value.get("display_name"))}
        if key in data and not (user.is_admin and "user_id" in value):
            value["user_id"] = _owner(data[key])
    data[key] = value


class Records:
    """The store as one user may see and change it."""

    def __init__(self, storage: Storage) -> None:
        """Wrap the store."""
        self._storage = storage

    def get(self, user: User, key: str) -> object:
        """One value, or None."""
        _require_access(user, key, self._storage.data)
        return self._storage.data.get(key)

    def peek(self, user: User, key: str) -> object:
        """One value, or None where the user may not read it."""
        data = self._storage.data
        return data.get(key) if may_access(user, key, data) else None

    def get_all(self, user: User) -> Data:
        """Everything the user may read."""
        data = self._storage.data
        return {key: value for key, value in data.items() if may_access(user, key, data)}

    def with_prefix(self, prefix: str) -> dict[str, Data]:
        """All user records or all device records, by id."""
        return {
            key.removeprefix(prefix): value
            for key, value in self._storage.data.items()
            if key.startswith(prefix) and isinstance(value, dict)
        }

    async def set(self, user: User, values: Data) -> None:
        """Replace the values of several keys."""

        def edit(data: Data) -> None:
            for key, value in values.items():
                _put(user, key, value, data)

        await self._storage.change(edit)

    async def patch(self, user: User, key: str, fields: Data) -> None:
        """Change some fields of the object at `key`. None removes a field."""

        def edit(data: Data) -> None:
            _require_write_access(user, key, data)
            old = data.get(key, {})
            if not isinstance(old, dict):
                raise RefusedError("invalid_format", f'The value of "{key}" is not an object')
            removed = {name for name, value in fields.items() if value is None}
            merged = {name: value for name, value in (old | fields).items() if name not in removed}
            _put(user, key, merged, data)

        await self._storage.change(edit)

    async def delete(self, user: User, key: str) -> bool:
        """Remove a key, and say whether it was there."""

        def edit(data: Data) -> bool:
            _require_write_access(user, key, data)
            existed = key in data
            data.pop(key, None)
            return existed

        return await self._storage.change(edit)

    def require_device(self, user: User, device_id: str) -> None:
        """A device belongs to the user who registered it; only an admin can act as another's."""
        key = DEVICE + device_id
        if _owner(self._storage.data.get(key)):
            _require_access(user, key, self._storage.data)

    async def heartbeat(
        self, user: User, device_id: str, name: str, user_agent: str, *, rename: bool
    ) -> Data:
        """Register a device or note that it is alive. A stored name stays unless `rename`."""
        key = DEVICE + device_id

        def edit(data: Data) -> Data:
            self.require_device(user, device_id)
            old = self.with_prefix(DEVICE).get(device_id, {})
            kept_name = None if rename else old.get("display_name")
            record = data[key] = old | {
                "display_name": kept_name or _device_name(name),
                "last_seen": _now(),
                "user_agent": user_agent[:MAX_USER_AGENT_LENGTH],
                "user_id": _owner(old) or user.id,
            }
            return record

        return await self._storage.change(edit)

    async def note_leaving(self, device_id: str) -> None:
        """A tablet may stay connected for months, so it was last seen when it left."""
        key = DEVICE + device_id

        def edit(data: Data) -> None:
            if isinstance(data.get(key), dict):
                data[key] = data[key] | {"last_seen": _now()}

        await self._storage.change(edit)


def _now() -> str:
    return dt_util.utcnow().isoformat(timespec="milliseconds").replace("+00:00", "Z")
