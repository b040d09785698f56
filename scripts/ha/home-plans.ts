// Four homes to try the console on. Each stands beside the entities of HA's demo, which have no room.

export interface EntityPlan {
  id: string;
  name: string;
  /** The entity's `_attr_` members in HA, such as `is_on` and `native_value`. */
  values: Record<string, unknown>;
  diagnostic?: boolean;
}

export interface RoomPlan {
  name: string;
  floor?: string;
  icon?: string;
  entities: EntityPlan[];
}

export interface HomePlan {
  /** From the lowest up. */
  floors: string[];
  rooms: RoomPlan[];
  /** Each person's name and state. */
  people: Record<string, string>;
}

interface Kind {
  domain: string;
  english: string;
  german: string;
  /** `n` is the room's number, which varies the readings. */
  values(n: number): Record<string, unknown>;
}

const kind = (domain: string, english: string, german: string, values: Kind['values']): Kind => ({
  domain,
  english,
  german,
  values,
});
const light = (mode: string, isOn: boolean, brightness?: number) => ({
  supported_color_modes: [mode],
  color_mode: mode,
  is_on: isOn,
  brightness,
});
const reading = (deviceClass: string, unit: string, value: number) => ({
  device_class: deviceClass,
  native_unit_of_measurement: unit,
  native_value: value,
});

const KINDS = {
  ceiling: kind('light', 'Ceiling', 'Deckenbeleuchtung', (n) =>
    light('brightness', n % 3 !== 2, 255 - ((n * 47) % 180)),
  ),
  lamp: kind('light', 'Lamp', 'Stehleuchte am Fenster', (n) =>
    light('brightness', n % 3 === 0, 90 + ((n * 31) % 120)),
  ),
  spots: kind('light', 'Spots', 'Arbeitsflächenstrahler', (n) => light('onoff', n % 6 === 1)),
  temperature: kind('sensor', 'Temperature', 'Temperatur', (n) =>
    reading('temperature', '°C', (215 - ((n * 13) % 45)) / 10),
  ),
  humidity: kind('sensor', 'Humidity', 'Luftfeuchtigkeit', (n) =>
    reading('humidity', '%', 44 + ((n * 7) % 22)),
  ),
  heating: kind('climate', 'Heating', 'Fußbodenheizung', (n) => ({
    current_temperature: 20,
    target_temperature: 21 - (n % 3),
    min_temp: 10,
    max_temp: 30,
  })),
  blind: kind('cover', 'Blind', 'Außenjalousie', (n) => ({
    device_class: 'blind',
    current_cover_position: (70 + n * 30) % 110,
  })),
  window: kind('binary_sensor', 'Window', 'Fensterkontakt', (n) => ({
    device_class: 'window',
    is_on: n % 8 === 1,
  })),
  motion: kind('binary_sensor', 'Motion', 'Bewegungsmelder', (n) => ({
    device_class: 'motion',
    is_on: n % 4 === 0,
  })),
  smoke: kind('binary_sensor', 'Smoke', 'Rauchwarnmelder', () => ({
    device_class: 'smoke',
    is_on: false,
  })),
  leak: kind('binary_sensor', 'Leak', 'Wassermelder', () => ({
    device_class: 'moisture',
    is_on: false,
  })),
  door: kind('lock', 'Door', 'Türschlossantrieb', () => ({ is_locked: true })),
  socket: kind('switch', 'Socket', 'Zwischensteckdose', (n) => ({
    device_class: 'outlet',
    is_on: n % 2 === 0,
  })),
  power: kind('sensor', 'Power', 'Leistungsaufnahme', (n) =>
    reading('power', 'W', 12 + ((n * 83) % 400)),
  ),
  battery: kind('sensor', 'Battery', 'Batterieladezustand', (n) =>
    reading('battery', '%', n % 12 === 2 ? 9 : 80),
  ),
  speaker: kind('media_player', 'Speaker', 'Deckenlautsprecher', (n) => ({
    state: n % 2 ? 'paused' : 'playing',
    volume_level: (3 + (n % 4)) / 10,
  })),
};
type KindName = keyof typeof KINDS;

const slug = (name: string): string => name.toLowerCase().replace(/[^a-z\d]+/g, '_');

function entitiesOf(
  room: string,
  n: number,
  kinds: string,
  language: 'english' | 'german' = 'english',
): EntityPlan[] {
  const prefix = language === 'english' ? slug(room) : `raum_${n}`;
  return (kinds.split(' ') as KindName[]).map((name) => ({
    id: `${KINDS[name].domain}.${prefix}_${name}`,
    name: `${room} ${KINDS[name][language]}`,
    values: KINDS[name].values(n),
    diagnostic: name === 'battery',
  }));
}

/** Eleven entities each. */
const LIVING = 'ceiling lamp spots temperature humidity heating blind window speaker socket power';
const SLEEPING =
  'ceiling lamp temperature humidity heating blind window smoke battery socket power';
const WET = 'ceiling spots temperature humidity heating window leak motion smoke socket power';
const PASSAGE = 'ceiling spots temperature humidity door window motion smoke battery socket power';

const HOUSE: [english: string, german: string, icon: string, kinds: string][] = [
  ['Lounge', 'Wohn- und Esszimmer', 'sofa', LIVING],
  ['Kitchen', 'Gemeinschaftsküche', 'stove', WET],
  ['Hall', 'Haupteingangsbereich', 'door', PASSAGE],
  ['Dining room', 'Besprechungszimmer', 'silverware-fork-knife', LIVING],
  ['Utility', 'Hauswirtschaftsraum', 'washing-machine', WET],
  ['Garage', 'Fahrradabstellraum', 'garage', PASSAGE],
  ['Bedroom', 'Elternschlafzimmer', 'bed', SLEEPING],
  ['Nursery', 'Kinderspielzimmer', 'teddy-bear', SLEEPING],
  ['Guest room', 'Gästeübernachtungszimmer', 'bed-single', SLEEPING],
  ['Study', 'Heimarbeitszimmer', 'desk', LIVING],
  ['Bathroom', 'Familienbadezimmer', 'shower', WET],
  ['Landing', 'Treppenhausvorraum', 'stairs', PASSAGE],
];
const FLOORS = ['Ground floor', 'Upstairs'];
const GERMAN_FLOORS = Array.from({ length: 10 }, (_, at) => `${at + 1}. Obergeschoss Südflügel`);

export const HOME_PLANS = {
  demo: { floors: [], rooms: [], people: {} },
  flat: {
    floors: [],
    rooms: [
      {
        name: 'Lounge',
        entities: entitiesOf(
          'Lounge',
          0,
          'ceiling lamp temperature humidity heating speaker smoke power',
        ),
      },
      { name: 'Bedroom', entities: entitiesOf('Bedroom', 1, 'ceiling temperature window blind') },
      { name: 'Bathroom', entities: entitiesOf('Bathroom', 2, 'spots leak') },
    ],
    people: { Captain: 'home' },
  },
  house: {
    floors: FLOORS,
    rooms: HOUSE.map(([name, , icon, kinds], n) => ({
      name,
      floor: FLOORS[n < 6 ? 0 : 1],
      icon: `mdi:${icon}`,
      entities: entitiesOf(name, n, kinds),
    })),
    people: { Captain: 'home', Doctor: 'not_home', Engineer: 'home', Cadet: 'home' },
  },
  large: {
    floors: GERMAN_FLOORS,
    rooms: GERMAN_FLOORS.flatMap((floor, level) =>
      HOUSE.map(([, german, icon, kinds], at) => {
        const name = `${german} ${level + 1}.${at + 1}`;
        return {
          name,
          floor,
          icon: `mdi:${icon}`,
          entities: entitiesOf(name, level * 12 + at, kinds, 'german'),
        };
      }),
    ),
    people: { Gebäudeverwalterin: 'home', Sicherheitsbeauftragter: 'not_home' },
  },
} satisfies Record<string, HomePlan>;
