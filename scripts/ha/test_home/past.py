"""Writes states into the recorder as if they had happened earlier."""

from typing import Any

from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers.recorder import get_instance, session_scope
from sqlalchemy import text

META_ID = "SELECT metadata_id FROM states_meta WHERE entity_id = :entity_id"
FORGET = (
    "DELETE FROM states WHERE metadata_id = :meta"
    " AND state_id < (SELECT MAX(state_id) FROM states WHERE metadata_id = :meta)"
)
UNLINK = "UPDATE states SET old_state_id = NULL WHERE metadata_id = :meta"
INSERT = (
    "INSERT INTO states (metadata_id, state, last_updated_ts, origin_idx)"
    " VALUES (:meta, :state, :time, 0)"
)


def write_rows(hass: HomeAssistant, entity_id: str, rows: list[list[Any]]) -> None:
    """Replaces the entity's states, but for its present one. Runs on the recorder's executor."""
    recorder = get_instance(hass)
    with session_scope(session=recorder.get_session()) as session:
        meta = session.execute(text(META_ID), {"entity_id": entity_id}).scalar()
        if meta is None:
            return  # The recorder excludes it.
        session.execute(text(UNLINK), {"meta": meta})
        session.execute(text(FORGET), {"meta": meta})
        if values := [{"meta": meta, "time": time, "state": state} for time, state in rows[:-1]]:
            session.execute(text(INSERT), values)
        # The recorder looks for no state older than the oldest that it knows of.
        recorder.states_manager.load_from_db(session)


async def record_past(hass: HomeAssistant, call: ServiceCall) -> None:
    """Takes `entities`, each with `id`, `attributes`, and `rows` of seconds and a state."""
    recorder = get_instance(hass)
    entities = call.data["entities"]
    for each in entities:
        since, state = each["rows"][-1]
        hass.states.async_set(
            each["id"], state, each["attributes"], force_update=True, timestamp=since
        )
    await recorder.async_block_till_done()
    for each in entities:
        await recorder.async_add_executor_job(write_rows, hass, each["id"], each["rows"])
