// The least a card can do: print a state when it changes.
customElements.define(
  'floor-card',
  class extends HTMLElement {
    setConfig(config) {
      this.entityId = config.entity;
    }

    set hass(hass) {
      const entity = hass.states[this.entityId];
      if (entity === this.entity) return;
      this.entity = entity;
      this.textContent = entity.state;
    }
  },
);
