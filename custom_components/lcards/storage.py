"""The flat key-value store in `.storage/lcards`, and its limits."""

import asyncio
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, Final

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.json import json_bytes
from homeassistant.helpers.storage import Store

from .const import DOMAIN

VERSION: Final = 1
MAX_KEY_LENGTH: Final = 128
MAX_VALUE_BYTES: Final = 64 * 1024
MAX_VALUE_DEPTH: Final = 32
MAX_STORE_BYTES: Final = 1024 * 1024

type Data = dict[str, Any]


class RefusedError(Exception):
    """A request that was turned down, with its websocket error code."""

    def __init__(self, code: str, message: str) -> None:
        """Keep the code beside the message."""
        super().__init__(message)
        self.code = code


def _nests_deeper(value: object, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return False
    children = value.values() if isinstance(value, dict) else value
    return levels == 0 or any(_nests_deeper(child, levels - 1) for child in children)


def _check_entry(key: str, value: object) -> None:
    if not 0 < len(key) <= MAX_KEY_LENGTH:
        raise RefusedError(
            "invalid_key", f"A key has 1 to {MAX_KEY_LENGTH} characters; this one has {len(key)}"
        )
    if _nests_deeper(value, MAX_VALUE_DEPTH):
        raise RefusedError(
            "value_too_large", f'The value of "{key}" nests more than {MAX_VALUE_DEPTH} levels deep'
        )
    if (size := len(json_bytes(value))) > MAX_VALUE_BYTES:
        raise RefusedError(
            "value_too_large",
            f'The value of "{key}" is {size} bytes of JSON; the limit is {MAX_VALUE_BYTES}',
        )


def _differs(old: Data, new: Data, key: str) -> bool:
    if key not in old or key not in new:
        return True
    # Compared as JSON, because to Python 1 equals True.
    return old[key] is not new[key] and json_bytes(old[key]) != json_bytes(new[key])


class Storage:
    """Changes happen one at a time, whole or not at all, and are on disk before they show."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start empty."""
        self._store = Store[Data](hass, VERSION, DOMAIN, private=True, atomic_writes=True)
        self._lock = asyncio.Lock()
        self._data: Data = {}
        self.on_change: Callable[[set[str]], None] = lambda _keys: None

    @property
    def data(self) -> Mapping[str, Any]:
        """What is on disk."""
        return self._data

    async def load(self) -> None:
        """Read the file, if there is one."""
        self._data = await self._store.async_load() or {}

    async def change[T](self, edit: Callable[[Data], T]) -> T:
        """Run `edit` on a shallow copy and save that. It must replace values, not alter them."""
        async with self._lock:
            old, new = self._data, dict(self._data)
            result = edit(new)
            changed = {key for key in old.keys() | new.keys() if _differs(old, new, key)}
            if not changed:
                return result
            for key in changed & new.keys():
                _check_entry(key, new[key])
            size = len(json_bytes(new))
            if size > MAX_STORE_BYTES and size > len(json_bytes(old)):
                raise RefusedError(
                    "storage_full",
                    f"The store would grow to {size} bytes; the limit is {MAX_STORE_BYTES}",
                )
            await self._save(new)
            self._data = new
            self.on_change(changed)
            return result

    async def _save(self, data: Data) -> None:
        await self._store.async_save(data)
        # A failed write is only logged, so reading back is the one way to know.
        with suppress(HomeAssistantError):
            if json_bytes(await self._store.async_load()) == json_bytes(data):
                return
        raise RefusedError(
            "storage_unavailable",
            "The store could not be written to disk; see Home Assistant's log",
        )
