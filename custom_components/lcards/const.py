"""Names shared with the bundle."""

from typing import Final

DOMAIN: Final = "lcards"
TITLE: Final = "LCARdS"

MODE_HELPER: Final = "input_select.lcards_alert_mode"
GREEN: Final = "green_alert"
# Least urgent first.
ALERT_MODES: Final = (GREEN, "gray_alert", "black_alert", "blue_alert", "yellow_alert", "red_alert")
LOG_LEVELS: Final = ("error", "warn", "info", "debug", "trace")
