"""Entities that do at once what they are told."""

from typing import Any

from homeassistant.components.binary_sensor import BinarySensorEntity
from homeassistant.components.climate import ClimateEntity
from homeassistant.components.climate.const import ClimateEntityFeature, HVACMode
from homeassistant.components.cover import CoverEntity
from homeassistant.components.light import LightEntity
from homeassistant.components.lock import LockEntity
from homeassistant.components.media_player import MediaPlayerEntity
from homeassistant.components.media_player.const import MediaPlayerEntityFeature, MediaPlayerState
from homeassistant.components.sensor import SensorEntity
from homeassistant.components.switch import SwitchEntity
from homeassistant.helpers.entity import Entity


def assign(entity: Entity, **values: Any) -> None:
    """Sets the entity's `_attr_` members, and tells Home Assistant if it is already there."""
    for name, value in values.items():
        setattr(entity, f"_attr_{name}", value)
    if entity.hass:
        entity.async_write_ha_state()


class Light(LightEntity):
    async def async_turn_on(self, **kwargs: Any) -> None:
        assign(self, is_on=True, brightness=kwargs.get("brightness", self.brightness))

    async def async_turn_off(self, **kwargs: Any) -> None:
        assign(self, is_on=False)


class Switch(SwitchEntity):
    async def async_turn_on(self, **kwargs: Any) -> None:
        assign(self, is_on=True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        assign(self, is_on=False)


class Lock(LockEntity):
    async def async_lock(self, **kwargs: Any) -> None:
        assign(self, is_locked=True)

    async def async_unlock(self, **kwargs: Any) -> None:
        assign(self, is_locked=False)


class Cover(CoverEntity):
    @property
    def is_closed(self) -> bool:
        return self.current_cover_position == 0

    async def async_open_cover(self, **kwargs: Any) -> None:
        assign(self, current_cover_position=100)

    async def async_close_cover(self, **kwargs: Any) -> None:
        assign(self, current_cover_position=0)

    async def async_set_cover_position(self, **kwargs: Any) -> None:
        assign(self, current_cover_position=kwargs["position"])


class Thermostat(ClimateEntity):
    _attr_supported_features = ClimateEntityFeature.TARGET_TEMPERATURE
    # The newest release has renamed this, and still reads the name that the oldest needs.
    _attr_temperature_unit = "°C"  # type: ignore[misc]
    _attr_hvac_mode = HVACMode.HEAT

    @property
    def hvac_modes(self) -> list[HVACMode]:
        return [HVACMode.OFF, HVACMode.HEAT]

    async def async_set_hvac_mode(self, hvac_mode: HVACMode) -> None:
        assign(self, hvac_mode=hvac_mode)

    async def async_set_temperature(self, **kwargs: Any) -> None:
        assign(self, target_temperature=kwargs["temperature"])


class Speaker(MediaPlayerEntity):
    _attr_supported_features = (
        MediaPlayerEntityFeature.PLAY
        | MediaPlayerEntityFeature.PAUSE
        | MediaPlayerEntityFeature.VOLUME_SET
    )

    async def async_media_play(self) -> None:
        assign(self, state=MediaPlayerState.PLAYING)

    async def async_media_pause(self) -> None:
        assign(self, state=MediaPlayerState.PAUSED)

    async def async_set_volume_level(self, volume: float) -> None:
        assign(self, volume_level=volume)


CLASSES: dict[str, type[Entity]] = {
    "binary_sensor": BinarySensorEntity,
    "climate": Thermostat,
    "cover": Cover,
    "light": Light,
    "lock": Lock,
    "media_player": Speaker,
    "sensor": SensorEntity,
    "switch": Switch,
}
