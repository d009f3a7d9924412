import { remembered } from '../memory.ts';

/** Each tone slides from one pitch to another, in hertz, over so many seconds. */
type Tone = readonly [from: number, to: number, seconds: number];

const TUNES = {
  count: [[440, 440, 0.1]],
  go: [[880, 880, 0.3]],
  pickup: [[600, 1400, 0.14]],
  crash: [[320, 40, 0.35]],
  win: [523, 659, 784, 1047].map((pitch) => [pitch, pitch, 0.12] as const),
} satisfies Record<string, readonly Tone[]>;

class Sounds {
  isMuted = $state(remembered.muted.read() !== undefined);
  #audio: AudioContext | undefined;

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

  play(tune: keyof typeof TUNES): void {
    const audio = this.#audio;
    if (this.isMuted || audio?.state !== 'running') return;
    let start = audio.currentTime;
    for (const [from, to, seconds] of TUNES[tune]) {
      const voice = new OscillatorNode(audio, { type: tune === 'crash' ? 'sawtooth' : 'triangle' });
      const volume = new GainNode(audio);
      voice.frequency.setValueAtTime(from, start).exponentialRampToValueAtTime(to, start + seconds);
      volume.gain.setValueAtTime(0.12, start).linearRampToValueAtTime(0, start + seconds);
      voice.connect(volume).connect(audio.destination);
      voice.start(start);
      start += seconds;
      voice.stop(start);
    }
  }

  buzz(): void {
    if (this.#audio && 'vibrate' in navigator) navigator.vibrate(90);
  }
}

export const sounds = new Sounds();
