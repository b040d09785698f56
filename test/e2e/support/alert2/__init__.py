"""A stand-in for Alert2 1.20.1: as much of its outward behaviour as the overlay meets.

It takes condition alerts whose `condition` is an entity id. `alert2.test.ts` says how to run the
same tests against Alert2 itself.
"""

import logging
from collections.abc import Callable
from datetime import datetime
from typing import Any

import voluptuous as vol
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_component import EntityComponent
from homeassistant.helpers.event import (
    TrackTemplate,
    TrackTemplateResult,
    async_track_state_change_event,
    async_track_template_result,
)
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.template import Template
from homeassistant.helpers.typing import ConfigType
from homeassistant.util import dt

DOMAIN = "alert2"


class Alert(Entity):
    """One condition alert."""

    _attr_should_poll = False

    def __init__(self, config: ConfigType) -> None:
        self.config = config
        self.entity_id = f"{DOMAIN}.{config['domain']}_{config['name']}"
        self._attr_name = config["friendly_name"]
        self._attr_state = "off"
        self._attr_extra_state_attributes = {
            "domain": config["domain"],
            "name": config["name"],
            "priority": config.get("priority", "low"),
            "has_display_msg": "display_msg" in config,
            "notification_control": "enabled",
            "ack_required": False,
            "is_acked": False,
        }

    async def async_added_to_hass(self) -> None:
        self.async_on_remove(
            async_track_state_change_event(self.hass, self.config["condition"], self._check)
        )
        self.async_on_remove(async_at_started(self.hass, self._check))

    @callback
    def _check(self, _cause: object) -> None:
        was_on = self._attr_state == "on"
        is_on = self.hass.states.is_state(self.config["condition"], "on")
        self._attr_state = "on" if is_on else "off"
        if is_on and not was_on:
            self._attr_extra_state_attributes.update(
                is_acked=False,
                last_on_time=dt.now(),
                last_fired_time=dt.now(),
                last_fired_message=self.config.get("message", "turned on"),
            )
        self.async_write_ha_state()

    async def ack(self) -> None:
        self._attr_extra_state_attributes["is_acked"] = True
        self.async_write_ha_state()

    async def notification_control(
        self, enable: bool, snooze_until: datetime | None = None, ack_at_snooze_start: bool = True
    ) -> None:
        """A snooze replaces `disabled`, and disabling acknowledges only the present firing."""
        control = (snooze_until or "enabled") if enable else "disabled"
        self._attr_extra_state_attributes["notification_control"] = control
        if ack_at_snooze_start or not snooze_until:
            await self.ack()
        self.async_write_ha_state()


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    component = EntityComponent[Alert](logging.getLogger(__name__), DOMAIN, hass)
    watchers: list[Callable[[], None]] = []

    @websocket_command({"type": "alert2_watch_display_msg", "domain": str, "name": str})
    @callback
    def watch(_hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
        alert = component.get_entity(f"{DOMAIN}.{msg['domain']}_{msg['name']}")
        if alert is None:
            connection.send_error(msg["id"], "ent_not_found", "No such alert.")
            return

        @callback
        def send(_event: object, updates: list[TrackTemplateResult]) -> None:
            connection.send_event(msg["id"], {"rendered": str(updates[0].result)})

        template = Template(alert.config["display_msg"], hass)
        tracker = async_track_template_result(hass, [TrackTemplate(template, None)], send)

        def stop() -> None:
            if stop in watchers:
                watchers.remove(stop)
                tracker.async_remove()

        watchers.append(stop)
        connection.subscriptions[msg["id"]] = stop
        # The first message comes before the subscription's result.
        tracker.async_refresh()
        connection.send_result(msg["id"])

    async def load(_call: ServiceCall | None = None) -> None:
        """A reload ends every subscription without telling its subscriber."""
        for stop in list(watchers):
            stop()
        for alert in list(component.entities):
            await alert.async_remove()
        await component.async_add_entities(Alert(each) for each in config[DOMAIN]["alerts"])

    async_register_command(hass, watch)
    hass.services.async_register(DOMAIN, "reload", load)
    component.async_register_entity_service("ack", None, "ack")
    # HA's releases differ in which library's markers they are typed for.
    control: dict[Any, Any] = {
        vol.Required("enable"): cv.boolean,
        vol.Optional("snooze_until"): cv.datetime,
        vol.Optional("ack_at_snooze_start"): cv.boolean,
    }
    component.async_register_entity_service("notification_control", control, "notification_control")
    await load()
    return True
