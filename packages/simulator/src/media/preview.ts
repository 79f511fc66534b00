import { cycle, Random } from '../data/random.ts';

const SAMPLE_RATE = 16_000;
const SECONDS = 30;
const HEADER_BYTES = 44;
const MAJOR_SCALE = [0, 2, 4, 5, 7, 9, 11];
/** Each chord is the degree of the scale that it stands on. */
const PROGRESSIONS = [
  [0, 4, 5, 3],
  [5, 3, 0, 4],
  [0, 5, 1, 4],
  [3, 4, 2, 5],
];

interface Note {
  /** A MIDI note number. */
  pitch: number;
  start: number;
  seconds: number;
  volume: number;
}

/** A bass line, a broken chord and a tune that comes round every four bars. */
function compose(random: Random): Note[] {
  const beat = 60 / random.integer(84, 126);
  const key = random.integer(55, 64);
  const chords = random.pick(PROGRESSIONS);
  const tune = Array.from({ length: 32 }, () => random.pick([0, 2, 4, 4, 7, null, null]));
  const pitchOf = (degree: number): number => key + cycle(MAJOR_SCALE, degree) + 12 * Math.floor(degree / 7);
  const notes: Note[] = [];
  for (let step = 0; (step * beat) / 2 < SECONDS; step++) {
    const start = (step * beat) / 2;
    const chord = cycle(chords, Math.floor(step / 8));
    const sung = cycle(tune, step);
    notes.push({ pitch: pitchOf(chord + cycle([0, 2, 4, 2], step)) - 12, start, seconds: beat, volume: 0.12 });
    if (step % 4 === 0) notes.push({ pitch: pitchOf(chord) - 24, start, seconds: beat * 2, volume: 0.24 });
    if (sung !== null) notes.push({ pitch: pitchOf(chord + sung), start, seconds: beat * 1.5, volume: 0.17 });
  }
  return notes;
}

/** Adds a plucked tone: a quick rise, then a fall to nothing. */
function pluck(samples: Float32Array, { pitch, start, seconds, volume }: Note): void {
  const first = Math.floor(start * SAMPLE_RATE);
  const length = Math.min(Math.floor(seconds * SAMPLE_RATE), samples.length - first);
  const step = (2 * Math.PI * 440 * 2 ** ((pitch - 69) / 12)) / SAMPLE_RATE;
  for (let index = 0; index < length; index++) {
    const left = 1 - index / length;
    const tone = Math.sin(step * index) + 0.4 * left * Math.sin(2 * step * index);
    samples[first + index] = (samples[first + index] ?? 0) + tone * volume * Math.min(index / 80, 1) * left * left;
  }
}

function toWave(samples: Float32Array): Buffer {
  const file = Buffer.alloc(HEADER_BYTES + samples.length * 2);
  file.write('RIFF', 0);
  file.writeUInt32LE(file.length - 8, 4);
  file.write('WAVEfmt ', 8);
  file.writeUInt32LE(16, 16);
  // Uncompressed, one channel, 16 bits.
  file.writeUInt16LE(1, 20);
  file.writeUInt16LE(1, 22);
  file.writeUInt32LE(SAMPLE_RATE, 24);
  file.writeUInt32LE(SAMPLE_RATE * 2, 28);
  file.writeUInt16LE(2, 32);
  file.writeUInt16LE(16, 34);
  file.write('data', 36);
  file.writeUInt32LE(samples.length * 2, 40);
  samples.forEach((sample, index) => {
    const fadeOut = Math.min((samples.length - index) / (2 * SAMPLE_RATE), 1);
    file.writeInt16LE(Math.round(Math.tanh(sample) * fadeOut * 32_767), HEADER_BYTES + index * 2);
  });
  return file;
}

/** Thirty seconds of music as a WAV file, different for each song. */
export function recordPreview(songId: number): Buffer {
  const samples = new Float32Array(SECONDS * SAMPLE_RATE);
  for (const note of compose(new Random(songId))) pluck(samples, note);
  return toWave(samples);
}
