"""Names shared with the bundle."""

from typing import Final

DOMAIN: Final = "lcards"
TITLE: Final = "LCARdS"

MODE_HELPER: Final = "input_select.lcards_alert_mode"
GREEN: Final = "green_alert"
ALERT_MODES: Final = (GREEN, "red_alert", "yellow_alert", "blue_alert", "gray_alert", "black_alert")
LOG_LEVELS: Final = ("error", "warn", "info", "debug", "trace")
