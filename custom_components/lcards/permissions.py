"""Who may raise, end and send alerts: those whom Home Assistant lets set the mode helper."""

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.core import ServiceCall
from homeassistant.exceptions import Unauthorized, UnknownUser

from .const import MODE_HELPER


def may_control_alerts(user: User) -> bool:
    """False for a read-only user, whether or not the helper exists."""
    return user.is_admin or user.permissions.check_entity(MODE_HELPER, POLICY_CONTROL)


async def require_control(call: ServiceCall) -> None:
    """Refuse the call as Home Assistant would. An automation has no user, and is let through."""
    if not call.context.user_id:
        return
    user = await call.hass.auth.async_get_user(call.context.user_id)
    if user is None:
        raise UnknownUser(context=call.context)
    if not may_control_alerts(user):
        raise Unauthorized(context=call.context, entity_id=MODE_HELPER, permission=POLICY_CONTROL)
