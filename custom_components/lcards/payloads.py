"""Fits one message to the action that delivers it."""

from collections.abc import Mapping
from hashlib import sha256
from typing import Any, Final

from homeassistant.helpers.json import json_bytes

from .storage import Data

# The relay refuses a push that is past these, and Home Assistant only logs that.
_MAX_TAG_BYTES: Final = 64
# Of 4,096. The relay adds fields of its own.
_MAX_PUSH_BYTES: Final = 3500
_MIN_TEXT_BYTES: Final = 200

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


def unused_keys(delivery: Mapping[str, Any]) -> list[str]:
    """The keys of a delivery that have no effect with its action or its other keys."""
    shown = _text_fields(delivery["action"])
    unused = [field for field in ("title", "message") if field in delivery and field not in shown]
    if "people" in delivery and delivery["occupancy"] == "all":
        unused.append("people")
    if "phone" in delivery and delivery["target"]:
        unused.append("target")
    return unused


def _cut(text: str, size: int) -> str:
    return text.encode()[:size].decode(errors="ignore")


def _fit_tag(tag: str) -> str:
    """A long tag ends in a hash, so that two which begin alike stay apart."""
    if len(tag.encode()) <= _MAX_TAG_BYTES:
        return tag
    ending = f"-{sha256(tag.encode()).hexdigest()[:12]}"
    return _cut(tag, _MAX_TAG_BYTES - len(ending)) + ending


def _fit_texts(data: Data) -> None:
    for field in ("message", "title"):
        excess, text = len(json_bytes(data)) - _MAX_PUSH_BYTES, data.get(field)
        if excess > 0 and isinstance(text, str) and (size := len(text.encode())) > _MIN_TEXT_BYTES:
            data[field] = _cut(text, max(size - excess, _MIN_TEXT_BYTES)) + "…"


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
        if "tag" in extras:
            extras["tag"] = _fit_tag(extras["tag"])
        data["data"] = urgency | extras | own.get("data", {})
        _fit_texts(data)
    return data
