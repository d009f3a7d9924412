import { remembered } from '../memory.ts';

/** Slides from one pitch to another, in hertz. Noise is filtered above its pitch. */
export type Tone = readonly [from: number, to: number, seconds: number];

export interface Tune {
  readonly tones: readonly Tone[];
  readonly voice?: Exclude<OscillatorType, 'custom'> | 'noise';
  /** 1 unless given. */
  readonly loudness?: number;
}

export function notes(seconds: number, ...pitches: number[]): Tone[] {
  return pitches.map((pitch) => [pitch, pitch, seconds]);
}

const TUNES = {
  count: { tones: notes(0.1, 440) },
  go: { tones: notes(0.3, 880) },
  tick: { tones: [[700, 500, 0.04]], loudness: 0.6 },
  pickup: { tones: [[600, 1400, 0.14]] },
  shoot: { tones: [[900, 300, 0.08]], voice: 'square', loudness: 0.2 },
  hit: { tones: [[2400, 300, 0.14]], voice: 'noise' },
  crash: { tones: [[320, 40, 0.35]], voice: 'sawtooth' },
  boom: { tones: [[1200, 50, 0.6]], voice: 'noise', loudness: 3 },
  win: { tones: notes(0.12, 523, 659, 784, 1047) },
  lose: { tones: notes(0.18, 392, 330, 262, 196) },
} satisfies Record<string, Tune>;

const VOLUME = 0.12;
/** Copies of a tune that begin together are only louder. */
const LEAST_GAP_SECONDS = 0.04;

class Sounds {
  isMuted = $state(remembered.muted.read() !== undefined);
  #audio: AudioContext | undefined;
  #noise: AudioBuffer | undefined;
  readonly #playedAt = new WeakMap<Tune, number>();

  /** A browser allows sound only once this has been called from a tap or a key. */
  unlock(): void {
    if (!('AudioContext' in window)) return;
    this.#audio ??= new AudioContext();
    this.#audio.resume().catch(() => undefined);
  }

  toggle(): void {
    this.isMuted = !this.isMuted;
    remembered.muted.write(this.isMuted ? 'yes' : undefined);
  }

  play(which: keyof typeof TUNES | Tune): void {
    const tune: Tune = typeof which === 'string' ? TUNES[which] : which;
    const audio = this.#audio;
    if (this.isMuted || document.hidden || audio?.state !== 'running') return;
    let start = audio.currentTime;
    if (start - (this.#playedAt.get(tune) ?? -1) < LEAST_GAP_SECONDS) return;
    this.#playedAt.set(tune, start);
    for (const [from, to, seconds] of tune.tones) {
      const { source, pitched } = this.#voice(audio, tune.voice);
      const volume = new GainNode(audio);
      const end = start + seconds;
      pitched.frequency.setValueAtTime(from, start).exponentialRampToValueAtTime(to, end);
      volume.gain.setValueAtTime(VOLUME * (tune.loudness ?? 1), start).linearRampToValueAtTime(0, end);
      pitched.connect(volume).connect(audio.destination);
      source.start(start);
      source.stop(end);
      start = end;
    }
  }

  buzz(milliseconds = 90): void {
    if (this.#audio && !this.isMuted && 'vibrate' in navigator) navigator.vibrate(milliseconds);
  }

  #voice(
    audio: AudioContext,
    type: Tune['voice'] = 'triangle',
  ): { source: AudioScheduledSourceNode; pitched: OscillatorNode | BiquadFilterNode } {
    if (type !== 'noise') {
      const source = new OscillatorNode(audio, { type });
      return { source, pitched: source };
    }
    const source = new AudioBufferSourceNode(audio, { buffer: (this.#noise ??= noise(audio)), loop: true });
    const pitched = new BiquadFilterNode(audio);
    source.connect(pitched);
    return { source, pitched };
  }
}

function noise({ sampleRate }: AudioContext): AudioBuffer {
  const buffer = new AudioBuffer({ sampleRate, length: sampleRate });
  buffer.copyToChannel(
    Float32Array.from({ length: sampleRate }, () => Math.random() * 2 - 1),
    0,
  );
  return buffer;
}

export const sounds = new Sounds();
