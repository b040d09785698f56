import fc from 'fast-check';

const options = (text: string): string[] =>
  text
    .split(/ ¦ |\n/)
    .map((option) => option.trim())
    .filter(Boolean);

/** For each kind of thing: what it can be outright, and what it can be built from. `‹n›` is a number. */
const GRAMMAR: Record<string, [leaves: string, branches: string]> = {
  i: [
    '0 ¦ 1 ¦ 2 ¦ 3 ¦ -1 ¦ -2 ¦ 5 ¦ 7 ¦ 12 ¦ true',
    '(‹l› | length) ¦ (‹s› | length) ¦ (‹i› - ‹i›)',
  ],
  n: [
    `‹i› ¦ 100 ¦ 255 ¦ 0.5 ¦ 2.5 ¦ -1.5 ¦ 0.1 ¦ 0.125 ¦ 2.675 ¦ 3.0 ¦ -0.0 ¦ 1e-5 ¦ 1e15 ¦ 1234567.891 ¦ false ¦ factor ¦ threshold
     state_attr('sensor.lost', 'whole_float') ¦ state_attr('sensor.lost', 'whole_int') ¦ state_attr('sensor.lost', 'zero_float')`,
    `‹n› + ‹n› ¦ ‹n› - ‹n› ¦ ‹n› * ‹n› ¦ ‹n› / ‹n› ¦ ‹n› // ‹n› ¦ ‹n› % ‹n› ¦ (‹n›) ** ‹i› ¦ -‹n› ¦ (‹n›) ¦ (‹n›) | abs
     (‹n›) | round ¦ (‹n›) | round(‹i›) ¦ (‹n›) | round(‹i›, 'floor') ¦ (‹n›) | round(1, 'ceil') ¦ (‹n›) | round(‹i›, 'half')
     (‹a›) | int(‹n›) ¦ (‹a›) | float(‹n›) ¦ (‹n›) | int ¦ (‹s›) | float ¦ (‹a›) | round(1, default=‹n›) ¦ (‹a›) | multiply(‹n›, 0) ¦ (‹a›) | add(‹n›)
     (‹N›) | sum ¦ (‹N›) | max ¦ (‹N›) | min ¦ (‹N›) | average(0) ¦ (‹N›) | median ¦ max(‹n›, ‹n›) ¦ average(‹n›, ‹n›) ¦ sqrt(‹n›) ¦ clamp(‹n›, ‹n›, ‹n›)
     log(‹n›) | round(3) ¦ sin(‹n›) | round(‹i›) ¦ ((‹n›) ** 0.5) | round(2) ¦ (‹s›).find(‹s›) ¦ (‹s›).count(‹s›) ¦ (‹l›).count(‹a›) ¦ (‹l›).index(‹a›)
     (‹D›).total_seconds() ¦ (‹D›).days ¦ (‹D›).seconds ¦ (‹D›) / (‹D›) ¦ (‹D›) // (‹D›) ¦ as_timestamp(‹t›) ¦ as_timestamp(‹a›, 0) ¦ (‹t›).hour ¦ (‹t›).timetuple().tm_yday ¦ (‹a›) | wordcount ¦ (‹t›).weekday() ¦ (‹t›).isocalendar()[‹i›]`,
  ],
  s: [
    `'' ¦ 'a' ¦ 'B' ¦ ' ' ¦ ',' ¦ 'on' ¦ '12' ¦ '-3.50' ¦ ' 7 ' ¦ '1e3' ¦ 'Warp core' ¦ 'a,b,,c' ¦ "it's x-ray_2b" ¦ 'Éa ü' ¦ '😀!' ¦ 'a\\nb' ¦ '2026-03-29' ¦ room
     states('sensor.headline') ¦ states('sensor.shed_temperature') ¦ state_attr('sensor.outside_temperature', 'device_class') ¦ state_attr('sun.sun', 'next_noon')`,
    `‹a› ~ ‹a› ¦ (‹s›) + (‹s›) ¦ (‹s›) * ‹i› ¦ (‹s›)[‹i›] ¦ (‹s›)[‹i›:] ¦ (‹s›)[‹i›:‹i›:‹i›] ¦ (‹a›) | string ¦ (‹a›) | upper ¦ (‹s›) | lower ¦ (‹s›) | title ¦ (‹s›) | capitalize
     (‹s›).title() ¦ (‹s›) | trim ¦ (‹s›).strip(‹s›) ¦ (‹s›).rstrip() ¦ (‹a›) | replace(‹a›, ‹a›) ¦ (‹s›).replace(‹s›, ‹s›, ‹i›) ¦ (‹s›) | reverse ¦ (‹l›) | join(‹s›) ¦ (‹s›).join(‹l›)
     (‹s›) | truncate(‹i›, ‹b›, ‹s›, ‹i›) ¦ (‹s›).zfill(‹i›) ¦ (‹s›).center(‹i›, '*') ¦ (‹s›).rjust(‹i›) ¦ (‹s›) | slugify ¦ (‹a›) | urlencode ¦ (‹a›) | to_json ¦ (‹n›) | ordinal ¦ (‹n›) | filesizeformat(‹b›) ¦ (‹s›).removesuffix(‹s›)
     '‹%›' % (‹a›) ¦ '‹%›' | format(‹n›) ¦ '‹%›/‹%›' % (‹n›, ‹n›) ¦ '{:‹f›}'.format(‹n›) ¦ '{0:‹f›}{1}'.format(‹a›, ‹a›) ¦ (‹a›) | regex_replace('‹r›', '<\\\\1>') ¦ (‹s›) | regex_replace('‹r›', ‹s›, ‹b›)
     (‹t›).strftime('‹c› ‹c›') ¦ (‹t›).isoformat() ¦ (‹e›) | timestamp_custom('‹c›‹c›', ‹b›) ¦ (‹a›) | timestamp_local('x') ¦ (‹e›) | timestamp_utc ¦ time_since(now() - (‹D›), ‹i›) is string
     time_since(utcnow() - timedelta(minutes=‹m›), ‹i›) ¦ time_until(utcnow() + timedelta(minutes=‹m›), 2) ¦ states(‹s›) ¦ area_name(‹s›)`,
  ],
  m: ['1 ¦ 59 ¦ 89 ¦ 1439 ¦ 1500 ¦ 43100 ¦ 100000 ¦ 520000 ¦ 1000000', ''],
  '%': [
    '%s ¦ %d ¦ %5d ¦ %-5d| ¦ %05d ¦ %+d ¦ %.0f ¦ %.2f ¦ %07.1f ¦ %+.1f%% ¦ %f ¦ %x ¦ %02X ¦ %g ¦ %r ¦ %.2s ¦ %6s ¦ %i ¦ %e',
    '',
  ],
  f: [
    'd ¦ 03d ¦ , ¦ ,.2f ¦ .0f ¦ +.1f ¦ 08.3f ¦ >8 ¦ *^7 ¦ <4 ¦ .1% ¦ x ¦ 08b ¦ g ¦ .3 ¦ s ¦ 5 ¦ 05 ¦ + ¦ _>+9,.1f',
    '',
  ],
  c: [
    '%Y ¦ %y ¦ %m ¦ %-m ¦ %d ¦ %e ¦ %H ¦ %-H ¦ %I ¦ %M ¦ %S ¦ %f ¦ %p ¦ %j ¦ %-j ¦ %a ¦ %A ¦ %b ¦ %B ¦ %u ¦ %w ¦ %U ¦ %W ¦ %V ¦ %z ¦ %F ¦ %T ¦ %R ¦ %D ¦ %x ¦ %% ¦ é',
    '',
  ],
  r: [
    String.raw`a ¦ . ¦ , ¦ \\d ¦ \\w ¦ \\s ¦ \\W ¦ \\b ¦ \\. ¦ [a-c] ¦ [^a ] ¦ [\\d.-] ¦ ^ ¦ $ ¦ r ¦ ] ¦ }`,
    '‹r›‹r› ¦ ‹r›‹r› ¦ ‹r›+ ¦ ‹r›* ¦ ‹r›? ¦ ‹r›{2} ¦ ‹r›{1,2} ¦ (‹r›) ¦ (‹r›) ¦ (?:‹r›) ¦ ‹r›|‹r› ¦ (?=‹r›) ¦ (?!‹r›)',
  ],
  b: [
    'true ¦ false',
    `‹a› == ‹a› ¦ ‹a› != ‹a› ¦ ‹n› < ‹n› ¦ ‹n› >= ‹n› > ‹n› ¦ ‹s› <= ‹s› ¦ ‹a› > ‹a› ¦ (‹l›) < (‹l›) ¦ ‹a› in ‹l› ¦ ‹s› not in ‹s› ¦ ‹a› in ‹d› ¦ not ‹a› ¦ (‹a›) is ‹T› ¦ (‹a›) is not ‹T›
     (‹a›) | bool(‹a›) ¦ (‹a›) | is_number ¦ (‹s›).startswith(‹s›) ¦ (‹s›).isdigit() ¦ (‹s›) is match('‹r›') ¦ (‹a›) is search('‹r›', ‹b›) ¦ (‹t›) < (‹t›) ¦ (‹t›) == (‹t›) ¦ (‹D›) > (‹D›)
     is_state('switch.ac', ‹a›) ¦ is_state_attr('sensor.lost', 'whole_float', ‹a›) ¦ (‹l›) | contains(‹a›)`,
  ],
  T: [
    'defined ¦ none ¦ number ¦ integer ¦ float ¦ string ¦ boolean ¦ mapping ¦ iterable ¦ sequence ¦ list ¦ tuple ¦ odd ¦ even ¦ true ¦ lower ¦ upper ¦ datetime ¦ sameas(false) ¦ divisibleby(2)',
    '',
  ],
  N: [
    `[] ¦ [1, 2.5, 2] ¦ [0.1, 0.2, 0.7] ¦ state_attr('sensor.lost', 'mixed') ¦ range(4)`,
    '[‹n›, ‹n›] ¦ (‹n›, ‹n›, ‹n›) ¦ range(‹i›, ‹i›, ‹i›) ¦ (‹l›) | map("float", 0.1) ¦ (‹N›) | select("gt", ‹n›)',
  ],
  l: [
    `‹N› ¦ ['b', 'A', 'a'] ¦ lights ¦ (1,) ¦ state_attr('light.ceiling_lights', 'hs_color') ¦ state_attr('climate.hvac', 'hvac_modes') ¦ areas()`,
    `[‹a›, ‹a›] ¦ (‹a›, ‹a›) ¦ (‹N›) | list ¦ (‹a›) | list ¦ (‹l›) + (‹l›) ¦ (‹l›) * ‹i› ¦ (‹l›)[‹i›:‹i›] ¦ (‹l›)[::‹i›] ¦ (‹l›) | sort ¦ (‹l›) | sort(‹b›, ‹b›) ¦ (‹l›) | reverse | list ¦ (‹l›) | unique | list
     (‹l›) | select | list ¦ (‹l›) | reject('string') | list ¦ (‹l›) | select('in', ‹l›) ¦ (‹l›) | map('string') | list ¦ (‹l›) | batch(‹i›, ‹a›) | list ¦ (‹l›) | flatten ¦ flatten([‹l›, [‹l›]], ‹i›) ¦ zip(‹l›, ‹l›) | list
     (‹s›).split() ¦ (‹s›).split(‹s›, ‹i›) ¦ (‹s›).rsplit(‹s›, ‹i›) ¦ (‹s›).partition(‹s›) ¦ (‹s›).splitlines() ¦ (‹s›) | regex_findall('‹r›') ¦ (‹d›).items() | list ¦ (‹d›).values() ¦ (‹d›).keys() ¦ (‹d›) | dictsort(by='value')
     [‹d›, ‹d›] | map(attribute='a', default=‹a›) | list ¦ [‹d›, ‹d›] | selectattr('a') | list ¦ [‹d›, ‹d›] | sort(attribute='a') ¦ [‹d›, ‹d›] | groupby('a') | map('list') | list ¦ union(‹l›, ‹l›) | sort ¦ intersect(‹l›, ‹l›)`,
  ],
  d: [
    `{} ¦ {'a': 1, 'b': 'x'} ¦ deck ¦ state_attr('sensor.forecast', 'station') ¦ states.sensor.lost.attributes`,
    `{'a': ‹a›} ¦ {‹a›: ‹a›, ‹a›: ‹a›} ¦ dict(‹d›, a=‹a›) ¦ combine(‹d›, ‹d›) ¦ dict(‹l›)`,
  ],
  // Around the clock changes of 2026 in Europe, and the turn of a year.
  e: [
    '1774746000 ¦ 1774745999.5 ¦ 1792890000 ¦ 1792888200 ¦ 1792891800.25 ¦ 1798761599 ¦ 1709164800 ¦ 0',
    '‹e› + 3600 * ‹i› ¦ ‹e› + 86400 * ‹i›',
  ],
  t: [
    `as_datetime(‹e›) ¦ as_local(as_datetime(‹e›)) ¦ as_datetime('2026-03-29 02:30') ¦ as_datetime('2026-10-25T02:30:00.5+05:30') ¦ as_datetime('2026-10-25') | as_local ¦ today_at('7:05')
     as_datetime(state_attr('sensor.lost', 'stamp')) ¦ strptime('1.2.2027 3:04', '%d.%m.%Y %H:%M') ¦ states.switch.ac.last_changed`,
    `(‹t›) + (‹D›) ¦ (‹t›) - (‹D›) ¦ (‹D›) + (‹t›) ¦ (‹t›) | as_local ¦ (‹t›).date() ¦ (‹t›).time() ¦ (‹t›).replace(hour=‹i›) ¦ (‹t›).replace(month=‹i›, day=29) ¦ (‹t›).replace(tzinfo=none) ¦ (‹t›).replace(tzinfo=now().tzinfo) ¦ (‹t›).astimezone(now().tzinfo) ¦ as_datetime(‹t›) ¦ as_datetime(‹a›, ‹a›) ¦ as_datetime((‹t›) | string)`,
  ],
  D: [
    `timedelta(days=1) ¦ timedelta(hours=-1.5) ¦ timedelta(0) ¦ as_timedelta('1:02:03')`,
    'timedelta(seconds=‹n›) ¦ timedelta(‹n›, minutes=‹n›) ¦ (‹t›) - (‹t›) ¦ (‹D›) * (‹n›) ¦ (‹D›) / (‹n›) ¦ (‹D›) - (‹D›) ¦ (‹D›) % (‹D›) ¦ -(‹D›) ¦ (‹D›) | abs',
  ],
  a: [
    '‹n› ¦ ‹n› ¦ ‹s› ¦ ‹s› ¦ ‹b› ¦ ‹l› ¦ ‹d› ¦ none ¦ nothing',
    `‹n› ¦ ‹n› ¦ ‹n› ¦ ‹s› ¦ ‹s› ¦ ‹s› ¦ ‹b› ¦ ‹l› ¦ ‹l› ¦ ‹d› ¦ ‹t› ¦ ‹D› ¦ (‹a› or ‹a›) ¦ (‹a› and ‹a›) ¦ (‹a› if ‹a› else ‹a›) ¦ (‹a› if ‹b›) ¦ iif(‹a›, ‹a›, ‹a›, ‹a›) ¦ (‹a›) | default(‹a›, ‹b›)
     (‹a›)[‹a›] ¦ (‹l›)[‹i›] ¦ (‹a›).a ¦ (‹d›).get(‹a›, ‹a›) ¦ (‹a›) | first ¦ (‹a›) | last ¦ (‹l›) | max ¦ (‹a›) + (‹a›) ¦ (‹a›) * (‹a›) ¦ (‹a›) - (‹a›) ¦ (‹a›) | length ¦ (‹a›) | to_json | from_json`,
  ],
  v: ['x ¦ y ¦ room', ''],
  V: ['‹v› ¦ ‹v› ¦ 1 ¦ ns.n ¦ loop is defined and loop.index', '‹V› ~ ‹V› ¦ m(‹V›) ¦ not ‹V›'],
  S: [
    `{{ ‹V› }} ¦ {{- ‹V› -}} ¦ . ¦ {% set ‹v› = ‹V› %} ¦ {% set ‹v› = ‹V› %} ¦ {% set ns.n = ns.n + 1 -%} ¦ {#- note #} ¦ {%- raw %} {{ x }}{% endraw -%}`,
    `‹S› ‹S› ¦ ‹S›‹S› ‹S› ¦ {% if ‹V› %} ‹S› {%- elif ‹V› -%} ‹S› {% else %}‹S›{% endif %} ¦ {% if ‹V› %}‹S›{% endif -%} ‹S› ¦ {% for ‹v› in [0, 2] %}‹S› {%- endfor %}
     {% for ‹v› in range(3) if ‹V› -%} ‹S›{{ loop.last }}{% else %}‹S›{% endfor %} ¦ {% for ‹v› in 'ab' %}‹S›{% if ‹V› %}{% break %}{% endif %}{% else %}‹S›{% endfor %}
     {% set ‹v› | trim %}‹S›{% endset %} ¦ {% filter upper %}‹S›{% endfilter %}`,
  ],
  P: [
    '',
    `{% set ns = namespace(n=0) %}{% macro m(‹v›, z=‹v›) %}{{ z }}{% set ‹v› = 3 %}{{ ‹v› }}{% endmacro %}‹S› ‹S› ‹S›`,
  ],
};

const RULES = new Map(Object.entries(GRAMMAR).map(([kind, rule]) => [kind, rule.map(options)]));

type Pick = <T>(from: readonly T[]) => T;

/** fast-check supplies the seeded choices; there is nothing to shrink, as each template is printed. */
function seeded<T>(seed: number, count: number, make: (pick: Pick) => T): T[] {
  const choices = fc.noBias(fc.infiniteStream(fc.noBias(fc.nat())));
  const [stream] = fc.sample(choices, { seed, numRuns: 1 });
  const pick: Pick = (from) => from[(stream!.next().value as number) % from.length]!;
  return Array.from({ length: count }, () => make(pick));
}

function expand(kind: string, depth: number, pick: Pick): string {
  const [leaves = [], branches = []] = RULES.get(kind)!;
  const from = !leaves.length || (depth > 0 && branches.length) ? branches : leaves;
  return pick(from).replace(/‹(.)›/g, (_, inner: string) =>
    expand(inner, inner === 'r' && kind !== 'r' ? 3 : depth - pick([1, 1, 2]), pick),
  );
}

export const generateExpressions = (seed: number, count: number): string[] =>
  seeded(
    seed,
    count,
    (pick) => `{{ ${expand(pick([...'nnssbbllatD']), pick([1, 1, 2, 2, 3]), pick)} }}`,
  );

export const generateStatements = (seed: number, count: number): string[] =>
  seeded(seed, count, (pick) => expand('P', pick([2, 3, 4]), pick));

const SLIPS = [
  '',
  '',
  '',
  ...options(
    `( ¦ ) ¦ ] ¦ } ¦ , ¦ : ¦ . ¦ | ¦ - ¦ * ¦ = ¦ ' ¦ % ¦ # ¦ not ¦ is ¦ if ¦ in ¦ 1 ¦ x ¦ {{ ¦ %} ¦ {% else %}`,
  ),
];

/** Templates with one piece dropped, replaced or added, as when typing. */
export const mistype = (seed: number, count: number, templates: string[]): string[] =>
  seeded(seed, count, (pick) => {
    const pieces = pick(templates).match(/\w+|\s+|[^]/gu)!;
    pieces.splice(pick([...pieces.keys()]), pick([0, 1, 1]), pick(SLIPS));
    return pieces.join('');
  });
