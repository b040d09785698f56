export type Card = 'tile' | 'button' | 'slider' | 'toolset' | 'feature' | 'menu' | 'table';
export type Move = 'ArrowRight' | 'End' | 'Home' | 'drag';

/** Runs in the page. It reads and works the cards, and keeps every action from reaching HA. */
export function installProbe() {
  const app = document.querySelector('home-assistant')!;
  let sent: Record<string, string[]> = {};
  const note = (id, what) => (sent[id] ??= []).push(what);

  const { connection } = app.hass;
  const send = connection.sendMessagePromise.bind(connection);
  connection.sendMessagePromise = (message) => {
    if (message.type !== 'call_service') return send(message);
    const { entity_id, ...data } = { ...message.service_data, ...message.target };
    const fields = Object.entries(data).map(
      ([key, value]) => `${key}=${typeof value === 'number' ? Number(value.toFixed(6)) : value}`,
    );
    note(entity_id, [`${message.domain}.${message.service}`, ...fields.sort()].join(' '));
    return Promise.resolve({});
  };
  const keepDialogShut = (event) => {
    event.stopPropagation();
    note(event.detail.entityId, 'dialog');
  };
  addEventListener('hass-more-info', keepDialogShut, true);

  const findAll = (root, selector) =>
    [root?.shadowRoot, root]
      .flatMap((each) => [...(each?.children ?? [])])
      .flatMap((child) => [
        ...(child.matches(selector) ? [child] : []),
        ...findAll(child, selector),
      ]);
  const find = (root, selector) => findAll(root, selector)[0];
  const wordsIn = (node) => {
    if (node instanceof Text) return node.data;
    if (!node || node.localName === 'style') return '';
    const slotted = node.assignedNodes?.() ?? [];
    return [...(slotted.length ? slotted : (node.shadowRoot ?? node).childNodes)]
      .map(wordsIn)
      .join('');
  };
  const plain = (text) => text?.replace(/\s+/g, ' ').trim();
  const textOf = (node) => plain(wordsIn(node));

  const stacks = () =>
    findAll(app, 'hui-vertical-stack-card').map((stack) => {
      const [tile, withFeature] = findAll(stack, 'hui-tile-card');
      return {
        id: stack._config.cards[0].entity,
        tile,
        feature: find(withFeature, 'lcards-feature'),
        button: find(stack, 'lcards-button'),
        slider: find(stack, 'lcards-slider'),
        toolset: find(stack, 'lcards-toolset'),
        menu: find(stack, 'lcards-select-menu'),
        table: find(stack, 'lcards-flex-table'),
      };
    });

  // Of a band, both of these are the upper end.
  const ourSlider = (card) => findAll(card, '[role=slider]').pop();
  const tileControl = (tile) =>
    findAll(tile, 'ha-control-slider, ha-control-number-buttons, ha-control-select')
      .filter((control) => !control.disabled)
      .pop();
  const ourOptions = (card) => findAll(card, '[role=option], [role=group] > [role=button]');
  const tileOptions = (tile) => find(tile, 'ha-control-select-menu');

  function readTile({ id, tile }) {
    const control = tileControl(tile);
    const input = find(control, '[aria-valuetext]') ?? control;
    const isSpeeds = control?.localName === 'ha-control-select';
    const entity = app.hass.states[id];
    const isBetweenSteps =
      /^(climate|water_heater|humidifier)\./.test(id) && control?.value % control?.step > 1e-9;
    const format = (attribute, value) =>
      app.hass.formatEntityAttributeValue(entity, attribute, value ?? 0);
    // Where the control has only icons, no number or a rounded one, HA's formatter has the words.
    let exact;
    if (isSpeeds) exact = format('percentage', entity.attributes.percentage);
    if (id.startsWith('light.') && entity.state === 'off') exact = format('brightness', 0);
    if (isBetweenSteps)
      exact = format(id.startsWith('humidifier.') ? 'humidity' : 'temperature', control.value);
    return {
      name: textOf(find(find(tile, 'ha-tile-info'), '.primary')),
      state: textOf(find(tile, 'state-display')),
      hasOwnName: !!entity.attributes.friendly_name,
      isRelativeTime: !!find(tile, 'hui-timestamp-display'),
      hasSwitch: findAll(tile, 'ha-control-switch, ha-control-button').some((it) => !it.disabled),
      control: control && {
        min: isSpeeds ? 0 : Number(control.min),
        max: isSpeeds ? 100 : Number(control.max),
        text: plain(exact ?? input.getAttribute('aria-valuetext')),
        isBetweenSteps,
      },
      options: tileOptions(tile)?.options?.map(({ label }) => label),
    };
  }

  function readSlider(card) {
    const slider = ourSlider(card);
    const aria = (name) => slider.getAttribute(`aria-value${name}`);
    return slider && { min: +aria('min'), max: +aria('max'), text: plain(aria('text')) };
  }

  function press(element, key) {
    for (const type of ['keydown', 'keyup'])
      element.dispatchEvent(
        new KeyboardEvent(type, { key, code: key, bubbles: true, composed: true }),
      );
  }

  function pointAt(element, type, clientX) {
    const { top, height } = element.getBoundingClientRect();
    const place = { clientX, clientY: top + height / 2, pointerType: 'mouse', pointerId: 1 };
    element.dispatchEvent(new PointerEvent(type, { ...place, bubbles: true, composed: true }));
  }

  /** Where each of HA's sliders was tapped to, for ours to be dragged to the same value. */
  const tapped = new Map<string, number>();

  function moveTile(id, control, move) {
    if (control.localName === 'ha-control-select') {
      const values = control.options.map(({ value }) => value);
      const last = values.length - 1;
      const at = { Home: 0, End: last, drag: 1 }[move] ?? values.indexOf(control.value) + 1;
      const detail = { value: values[Math.min(at, last)] };
      if (move === 'drag') tapped.set(id, 100 / last);
      control.dispatchEvent(new CustomEvent('value-changed', { detail }));
    } else if (move !== 'drag') {
      press(find(control, '#slider, #input'), move);
    } else if (control.localName === 'ha-control-slider') {
      // A pointer cannot be placed on steps that are far finer than a pixel.
      if ((control.max - control.min) / control.step > 2000) return false;
      const track = find(control, '#slider');
      const { left, width } = track.getBoundingClientRect();
      for (const type of ['pointerdown', 'pointerup']) pointAt(track, type, left + width * 0.3);
      tapped.set(id, control.value);
    } else return false;
    return true;
  }

  function dragTo(slider, value) {
    const aria = (name) => Number(slider.getAttribute(`aria-value${name}`));
    const { left, width } = slider.getBoundingClientRect();
    const xOf = (at) => left + (width * (at - aria('min'))) / (aria('max') - aria('min'));
    // A mouse would send its first position too, so it starts where it will end.
    for (const type of ['pointerdown', 'pointerup']) pointAt(slider, type, xOf(value));
  }

  let found: ReturnType<typeof stacks> = [];
  const probe = {
    read: () =>
      (found = stacks()).map((each) => ({
        id: each.id,
        tile: readTile(each),
        // HA loads the code of some features only when they are first used.
        isLoaded: !find(each.tile, ':not(:defined)'),
        button: findAll(each.button, '.texts > *').map(textOf).sort(),
        sliderText: textOf(find(each.slider, '.texts')),
        toolsetTexts: findAll(each.toolset, 'text').map(textOf),
        table: findAll(each.table, 'tbody td').map(textOf),
        sliders: [each.slider, each.toolset, each.feature].map(readSlider),
        options: [each.menu, each.feature].map((card) => ourOptions(card).map(textOf)),
      })),

    /** These three return the entities that were worked. */
    move: (card: Card, move: Move) =>
      found.flatMap((each) => {
        const control = card === 'tile' ? tileControl(each.tile) : ourSlider(each[card]);
        if (!control) return [];
        if (card === 'tile') return moveTile(each.id, control, move) ? each.id : [];
        if (move !== 'drag') press(control, move);
        else if (tapped.has(each.id)) dragTo(control, tapped.get(each.id));
        else return [];
        return each.id;
      }),
    tap: (card: Card) =>
      found.map((each) => {
        const action = new CustomEvent('action', { detail: { action: 'tap' } });
        if (card === 'tile') find(each.tile, 'ha-tile-icon').dispatchEvent(action);
        else (find(each[card], '[role=button]') ?? each[card]).click();
        return each.id;
      }),
    pickLastOption: (card: Card) =>
      found.flatMap((each) => {
        if (card !== 'tile') {
          const option = ourOptions(each[card]).pop();
          option?.click();
          return option ? each.id : [];
        }
        const menu = tileOptions(each.tile);
        if (!menu || menu.disabled) return [];
        const detail = { item: { value: menu.options.at(-1).value } };
        menu.dispatchEvent(new CustomEvent('wa-select', { detail }));
        return each.id;
      }),
    hasSentFor: (ids: string[]) => ids.every((id) => sent[id]),
    takeSent() {
      const taken = sent;
      sent = {};
      return taken;
    },
  };
  return probe;
}

export type Probe = ReturnType<typeof installProbe>;
export type Reading = ReturnType<Probe['read']>[number];
