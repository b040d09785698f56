import { own } from '../../../core/objects.js';
import { domainOf, type HassEntity } from '../../../hass/types.js';
import { contains, equal } from '../python/compare.js';
import { utcAt } from '../python/datetime.js';
import { Attributes } from '../python/json.js';
import { fixed, toFloat } from '../python/numbers.js';
import { str } from '../python/print.js';
import {
  inexactRank,
  leaveToServer,
  leaveToServerUnless,
  run,
  spendSteps,
  stateOf,
} from '../python/run.js';
import { Unordered, unordered } from '../python/unordered.js';
import {
  asText,
  define,
  isScalar,
  listOf,
  PyObject,
  Sequence,
  truthy,
  unary,
  type Keywords,
  type Library,
  type Value,
} from '../python/values.js';

const NAME = /^[a-z\d]+(_[a-z\d]+)*$/;

const entityOf = (id: Value): HassEntity | undefined => stateOf(asText(id).toLowerCase());

const attributeOf = (entity: HassEntity | undefined, name: Value): Value | undefined =>
  entity && new Attributes(entity.attributes).item(name);

function stateText(entity: HassEntity, rounded: boolean, withUnit: boolean): string {
  let { state } = entity;
  if (rounded && domainOf(entity.entity_id) === 'sensor') {
    const places = own(run.reads.get('entities'), entity.entity_id)?.display_precision;
    const number = places == null ? undefined : toFloat(state);
    if (number !== undefined) state = fixed(number, places as number).replace(/^-(?=[0.]+$)/, '');
  }
  const unit = withUnit && (attributeOf(entity, 'unit_of_measurement') ?? null);
  return truthy(unit) ? `${state} ${str(unit)}` : state;
}

class State extends PyObject {
  constructor(readonly entity: HassEntity) {
    super();
  }

  override attribute(name: string): Value {
    const { entity } = this;
    const id = entity.entity_id;
    if (name === 'state' || name === 'entity_id') return entity[name];
    if (name === 'attributes') return new Attributes(entity.attributes);
    if (name === 'domain') return domainOf(id);
    if (name === 'object_id') return id.slice(id.indexOf('.') + 1);
    if (name === 'state_with_unit') return stateText(entity, true, true);
    if (name === 'name') {
      const given = attributeOf(entity, 'friendly_name') ?? '';
      return asText(given) || asText(this.attribute('object_id')).replace(/_/g, ' ');
    }
    leaveToServerUnless(name === 'last_changed' || name === 'last_updated');
    // The frontend drops the microseconds.
    const shift = inexactRank(id + entity[name]) % 500;
    // Two that changed in one millisecond must differ, or both passes would break the tie alike.
    const owners = (run.stamps ??= new Map<string, string>());
    leaveToServerUnless((owners.get(entity[name] + shift) ?? id) === id);
    owners.set(entity[name] + shift, id);
    spendSteps(4);
    return utcAt(Date.parse(entity[name]) * 1000 + (run.side < 0 ? shift : 1000 - shift));
  }

  override item(key: Value): Value {
    return this.attribute(asText(key));
  }
}

const stateCall = define(
  'entity_id|rounded with_unit',
  (id: Value, rounded?: Value, withUnit: Value = false) => {
    const entity = entityOf(id);
    const isRounded = truthy(rounded === undefined ? withUnit : rounded);
    return entity ? stateText(entity, isRounded, truthy(withUnit)) : 'unknown';
  },
);

/** `states`, or one domain of it. */
class States extends PyObject {
  constructor(private readonly domain?: string) {
    super();
  }

  override attribute(name: string): Value {
    const id = this.domain ? `${this.domain}.${name}` : name;
    const parts = id.split('.');
    leaveToServerUnless(parts.length < 3 && parts.every((part) => NAME.test(part)));
    if (parts.length === 1) return /function$|^jinja/.test(id) ? leaveToServer() : new States(id);
    const entity = stateOf(id);
    return entity ? new State(entity) : null;
  }

  override item(key: Value): Value {
    return this.attribute(asText(key));
  }

  override call(args: Value[], keywords?: Keywords): Value {
    return this.domain ? leaveToServer() : stateCall(args, keywords);
  }

  override iterate(): Value[] {
    spendSteps(this.size());
    return this.entities().map((entity) => new State(entity));
  }

  override size(): number {
    return this.entities().length;
  }

  private entities(): HassEntity[] {
    const known = (run.domains ??= new Map<string | undefined, HassEntity[]>());
    if (!known.has(this.domain)) {
      spendSteps(2000);
      known.set(this.domain, run.reads.states(this.domain));
    }
    return known.get(this.domain) as HassEntity[];
  }
}

export const states = new States();

/** The attribute that lists an entity's members, if HA expands it. */
function membersKey({ entity_id: id, state, attributes }: HassEntity): string | undefined {
  const domain = domainOf(id);
  if (domain === 'group') return 'entity_id';
  if (domain === 'zone') return 'persons';
  const platform = own(run.reads.get('entities'), id)?.platform;
  // Outside the registry nothing says whether it is a group, and an unavailable one hides its members.
  leaveToServerUnless(
    platform
      ? platform !== 'group' || !attributes.restored
      : !attributes.entity_id && state !== 'unavailable',
  );
  return platform === 'group' ? 'entity_id' : undefined;
}

function expand(args: Value[], keywords?: Keywords): Value {
  leaveToServerUnless(!keywords);
  const search = [...args];
  const found = new Map<string, Value>();
  let isOrdered = true;
  while (search.length) {
    spendSteps();
    const next = search.pop() as Value;
    const entity = typeof next === 'string' ? entityOf(next) : next instanceof State && next.entity;
    if (entity) {
      leaveToServerUnless(typeof next !== 'string' || next === entity.entity_id);
      const key = membersKey(entity);
      const members = key && (attributeOf(entity, key) ?? null);
      if (members === undefined) found.set(entity.entity_id, new State(entity));
      else if (truthy(members)) search.push(...listOf(members));
    } else if (next instanceof Unordered) {
      isOrdered = false;
      search.push(...next.take(true));
    } else if (!isScalar(next)) search.push(...listOf(next));
  }
  return isOrdered ? [...found.values()] : unordered([...found.values()]);
}

const hasValue = unary((id) => !/^un(known|available)$/.test(entityOf(id)?.state ?? 'unknown'));

/** Tests of state, which are also functions. Each is false for an entity without a state. */
export const STATE_TESTS: Library = {
  has_value: hasValue,
  is_state: define('entity_id state', (id: Value, wanted: Value) => {
    const entity = entityOf(id);
    // HA looks inside a list but not a tuple.
    leaveToServerUnless(
      !(wanted instanceof Unordered) && !(wanted instanceof Sequence && wanted.kind === 'array'),
    );
    return !!entity && (Array.isArray(wanted) ? contains : equal)(wanted, entity.state);
  }),
  is_state_attr: define('entity_id name value', (id: Value, name: Value, wanted: Value) => {
    const value = attributeOf(entityOf(id), name);
    return value !== undefined && equal(value, wanted);
  }),
};

/** Helpers that HA offers both as functions and as filters. */
export const STATE_HELPERS: Library = {
  states: stateCall,
  has_value: hasValue,
  expand,
  state_attr: define(
    'entity_id name',
    (id: Value, name: Value) => attributeOf(entityOf(id), name) ?? null,
  ),
};
