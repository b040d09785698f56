/** Start and length in milliseconds, pitch in hertz, and the pitch it glides to. */
export type Note = readonly [start: number, length: number, pitch: number, glideTo?: number];

export interface Tone {
  wave: 'sine' | 'triangle' | 'sawtooth';
  notes: readonly Note[];
}

const run = (length: number, ...pitches: number[]): Note[] =>
  pitches.map((pitch, at) => [at * length, length, pitch]);

const thrice = (every: number, length: number, pitch: number, glideTo?: number): Note[] =>
  [0, 1, 2].map((at) => [at * every, length, pitch, glideTo]);

export const TONES = {
  beep: { wave: 'sine', notes: run(70, 1480) },
  double_beep: { wave: 'sine', notes: run(55, 1480, 1975) },
  low_beep: { wave: 'sine', notes: run(180, 740) },
  tick: { wave: 'sine', notes: run(25, 2350) },
  rise: { wave: 'sine', notes: run(55, 990, 1320, 1760) },
  fall: { wave: 'sine', notes: run(55, 1760, 1320, 990) },
  klaxon: { wave: 'sawtooth', notes: thrice(850, 620, 420, 940) },
  warning: { wave: 'triangle', notes: run(260, 880, 660, 880, 660) },
  chime: { wave: 'sine', notes: thrice(420, 340, 1175) },
  hum: { wave: 'triangle', notes: run(420, 440, 392) },
  descent: { wave: 'sawtooth', notes: thrice(700, 520, 330, 165) },
  all_clear: { wave: 'sine', notes: run(140, 659, 831, 988, 1319) },
} satisfies Record<string, Tone>;

export type ToneName = keyof typeof TONES;
export const TONE_NAMES = Object.keys(TONES) as ToneName[];
