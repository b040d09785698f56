// Runs in the page before anything else, and counts what the bundle's own code keeps alive:
// `lcardsProbe()` gives the numbers. The caller's stack tells the bundle from HA's frontend.
(() => {
  const isOurs = () => /lcards\.js/.test(new Error().stack.split('\n')[3] ?? '');
  const timers = new Set();
  const observers = new Map();
  const listeners = [];
  const ran = { timers: 0, frames: 0 };

  function wrap(owner, name, replacement) {
    const original = owner[name];
    owner[name] = function (...args) {
      return replacement.call(this, (...given) => original.apply(this, given), args, isOurs());
    };
  }

  function watchScheduler(start, cancel, kind, repeats) {
    wrap(window, start, (original, [callback, ...rest], ours) => {
      if (!ours) return original(callback, ...rest);
      const id = original(
        (...args) => {
          if (!repeats) timers.delete(kind + id);
          ran[kind]++;
          callback(...args);
        },
        ...rest,
      );
      timers.add(kind + id);
      return id;
    });
    wrap(window, cancel, (original, [id]) => {
      timers.delete(kind + id);
      original(id);
    });
  }
  watchScheduler('setTimeout', 'clearTimeout', 'timers', false);
  watchScheduler('setInterval', 'clearInterval', 'timers', true);
  watchScheduler('requestAnimationFrame', 'cancelAnimationFrame', 'frames', false);

  for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    wrap(prototype, 'observe', function (original, args, ours) {
      if (ours) observers.set(this, (observers.get(this) ?? new Set()).add(args[0]));
      original(...args);
    });
    wrap(prototype, 'disconnect', function (original) {
      observers.delete(this);
      original();
    });
    if (!prototype.unobserve) continue;
    wrap(prototype, 'unobserve', function (original, [target]) {
      const targets = observers.get(this);
      if (targets?.delete(target) && !targets.size) observers.delete(this);
      original(target);
    });
  }

  // A listener on a card goes when the card does. These targets stay.
  const isLasting = (target) =>
    target === window ||
    target === document ||
    target instanceof MediaQueryList ||
    (target.host ?? target).localName === 'home-assistant';
  const keyOf = (target, [type, listener, options]) => [
    target ?? window,
    type,
    listener,
    options === true || !!options?.capture,
  ];
  const indexOf = (key) =>
    listeners.findIndex((entry) => key.every((part, at) => part === entry[at]));
  const forget = (key) => indexOf(key) >= 0 && listeners.splice(indexOf(key), 1);

  wrap(EventTarget.prototype, 'addEventListener', function (original, args, ours) {
    const key = keyOf(this, args);
    if (ours && isLasting(key[0]) && indexOf(key) < 0) {
      listeners.push(key);
      args[2]?.signal?.addEventListener('abort', () => forget(key));
      if (args[2]?.once) original(args[0], () => forget(key), args[2]);
    }
    original(...args);
  });
  wrap(EventTarget.prototype, 'removeEventListener', function (original, args) {
    forget(keyOf(this, args));
    original(...args);
  });

  window.lcardsProbe = () => {
    const { connection } = document.querySelector('home-assistant').hass;
    const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
    return {
      timers: timers.size,
      observed: sum([...observers.values()].map((targets) => targets.size)),
      listeners: listeners.length,
      subscriptions: [...connection.commands.values()].filter((info) => 'subscribe' in info).length,
      socketListeners: sum([...connection.eventListeners.values()].map((list) => list.length)),
      timersRun: ran.timers,
      framesRun: ran.frames,
    };
  };
})();
