"""Fits one message to the action that delivers it."""

from collections.abc import Mapping
from typing import Any, Final

from .storage import Data

# Android reads `ttl`, `priority` and `channel`; iOS reads `push`.
_URGENCY: Final[dict[str, Data]] = {
    "low": {"push": {"interruption-level": "passive"}},
    "medium": {},
    "high": {"ttl": 0, "priority": "high", "push": {"interruption-level": "time-sensitive"}},
    "critical": {
        "ttl": 0,
        "priority": "high",
        "channel": "alarm_stream",
        "push": {
            "interruption-level": "critical",
            "sound": {"name": "default", "critical": 1, "volume": 1.0},
        },
    },
}


def _text_fields(action: str) -> tuple[str, ...]:
    if action.startswith("tts.") or action == "assist_satellite.announce":
        return ("message",)
    runs_script = action.startswith("script.") and action not in ("script.turn_on", "script.toggle")
    if runs_script or action.startswith("notify.") or action == "persistent_notification.create":
        return ("title", "message")
    return ()


def takes_message(action: str) -> bool:
    """Whether the action shows or speaks text, as a siren or a light does not."""
    return bool(_text_fields(action))


def action_data(delivery: Mapping[str, Any], notification: Mapping[str, Any]) -> Data:
    """The data to call a delivery's action with. What the delivery itself says wins."""
    action, own = delivery["action"], delivery["data"]
    texts = {field: delivery.get(field, notification.get(field)) for field in _text_fields(action)}
    data: Data = {field: text for field, text in texts.items() if text}
    if action == "persistent_notification.create" and "tag" in notification:
        data["notification_id"] = notification["tag"]
    data |= own
    if delivery.get("actionable", action.startswith("notify.mobile_app_")):
        urgency = {} if notification["follow_up"] else _URGENCY[notification["priority"]]
        extras = {key: notification[key] for key in ("tag", "actions") if key in notification}
        data["data"] = urgency | extras | own.get("data", {})
    return data
