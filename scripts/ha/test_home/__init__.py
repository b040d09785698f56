"""Furnishes a test Home Assistant with floors, rooms and working entities, in one action.

`test_home.furnish` first removes what it made before, so a call with no rooms undoes it.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers import area_registry, config_validation, entity_registry, floor_registry
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.typing import ConfigType

from .entities import CLASSES, assign
from .past import record_past

DOMAIN = "test_home"
CONFIG_SCHEMA = config_validation.empty_config_schema(DOMAIN)


def build(plan: dict[str, Any]) -> Entity:
    """The entity for one entry of a room's list."""
    entity = CLASSES[plan["id"].split(".")[0]]()
    assign(entity, name=plan["name"], unique_id=plan["id"], should_poll=False, **plan["values"])
    if plan.get("diagnostic"):
        assign(entity, entity_category=EntityCategory.DIAGNOSTIC)
    entity.entity_id = plan["id"]
    return entity


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Registers the actions."""
    floors = floor_registry.async_get(hass)
    areas = area_registry.async_get(hass)
    entities = entity_registry.async_get(hass)
    added: list[Entity] = []
    removals: list[Callable[[], object]] = []

    async def furnish(call: ServiceCall) -> None:
        while added:
            await added.pop().async_remove(force_remove=True)
        while removals:
            removals.pop()()

        floor_ids: dict[str | None, str] = {}
        for level, name in enumerate(call.data.get("floors", [])):
            floor_ids[name] = floors.async_create(name, level=level).floor_id
            removals.append(partial(floors.async_delete, floor_ids[name]))

        for room in call.data.get("rooms", []):
            # Onboarding has already made a kitchen, a bedroom and a living room.
            if area := areas.async_get_area_by_name(room["name"]):
                removals.append(partial(areas.async_update, area.id, floor_id=None, icon=None))
            else:
                area = areas.async_create(room["name"])
                removals.append(partial(areas.async_delete, area.id))
            floor_id = floor_ids.get(room.get("floor"))
            areas.async_update(area.id, floor_id=floor_id, icon=room.get("icon"))
            for plan in room["entities"]:
                added.append(build(plan))
                await hass.data[plan["id"].split(".")[0]].async_add_entities(added[-1:])
                entities.async_update_entity(plan["id"], area_id=area.id)
                removals.append(partial(entities.async_remove, plan["id"]))

    hass.services.async_register(DOMAIN, "furnish", furnish)
    hass.services.async_register(DOMAIN, "record_past", partial(record_past, hass))
    return True
