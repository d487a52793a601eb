import { checkNumber, OptionError, type Random } from '@aqm/core';
import { normal } from '../distribution.js';
import type { VideoFrame } from '@aqm/traces';
import type { Emission, Source } from './source.js';

export interface VideoOptions {
  readonly frames: Iterable<VideoFrame>;
  /** The largest packet. Default 1,000 B. */
  readonly packetSize?: number;
  /** Header bytes in each packet, on top of the frame's own. Default 0. */
  readonly overhead?: number;
  /** Spreads a frame's packets over the time to the next frame, rather than sending them at once. */
  readonly paced?: boolean;
  readonly start?: number;
}

class VideoSource implements Source {
  private readonly frames: Iterator<VideoFrame, undefined>;
  private readonly payload: number;
  private readonly overhead: number;
  private upcoming: VideoFrame | undefined;
  private frame = -1;
  private frameType: VideoFrame['type'] = 'I';
  private bytesLeft = 0;
  private time = 0;
  private gap = 0;

  constructor(private readonly options: VideoOptions) {
    const packetSize = checkNumber('packetSize', options.packetSize ?? 1000, { above: 0 });
    this.overhead = checkNumber('overhead', options.overhead ?? 0, { min: 0, max: packetSize - 1 });
    this.payload = packetSize - this.overhead;
    this.frames = options.frames[Symbol.iterator]() as Iterator<VideoFrame, undefined>;
    this.upcoming = this.frames.next().value;
  }

  next(emission: Emission): boolean {
    while (this.bytesLeft <= 0) {
      const frame = this.upcoming;
      if (frame === undefined) return false;
      this.upcoming = this.frames.next().value;
      this.frame++;
      this.frameType = frame.type;
      this.bytesLeft = frame.size;
      this.time = (this.options.start ?? 0) + frame.time;
      const span = this.options.paced && this.upcoming ? this.upcoming.time - frame.time : 0;
      this.gap = span / Math.ceil(frame.size / this.payload);
    }
    emission.time = this.time;
    emission.size = Math.min(this.bytesLeft, this.payload) + this.overhead;
    emission.frame = this.frame;
    emission.frameType = this.frameType;
    this.bytesLeft -= this.payload;
    this.time += this.gap;
    return true;
  }
}

/** Cuts video frames into packets. */
export function video(options: VideoOptions): Source {
  return new VideoSource(options);
}

/** Repeats a trace for ever, with its mean frame interval between the last frame and the first. */
export function* loopFrames(frames: readonly VideoFrame[]): Generator<VideoFrame> {
  const span = frames.at(-1)?.time ?? 0;
  if (!(span > 0 && frames.some((frame) => frame.size > 0))) {
    throw new OptionError('loop', 'false for a trace that spans no time or holds no bytes', true);
  }
  const period = (span * frames.length) / (frames.length - 1);
  for (let offset = 0; ; offset += period) {
    for (const frame of frames) yield { ...frame, time: offset + frame.time };
  }
}

export interface Mpeg4Options {
  /** The mean, in bits per second. */
  readonly rate: number;
  /** Default 25. */
  readonly fps?: number;
  readonly random?: Random;
}

const GROUP_OF_PICTURES = [...'IBBPBBPBBPBB'] as readonly VideoFrame['type'][];
const WEIGHTS: Readonly<Record<VideoFrame['type'], number>> = { I: 5, P: 3, B: 2 };
const FRAME_SIGMA = 0.2;
/** How far the encoder runs ahead of its rate or behind it, in groups of pictures. */
const MOST_LEAD = 0.2;

/**
 * Synthetic MPEG-4 from an encoder with rate control: each group of pictures has a budget, which log-normal frames
 * share, and the next one makes up for it. The constants are plausible for a film, and are not fitted to a trace.
 */
export function* mpeg4Frames({ rate, fps = 25, random = Math.random }: Mpeg4Options): Generator<VideoFrame> {
  checkNumber('rate', rate, { above: 0 });
  checkNumber('fps', fps, { above: 0 });
  const groupBytes = (rate / 8 / fps) * GROUP_OF_PICTURES.length;
  for (let number = 0, groups = 1, sent = 0; ; groups++) {
    const budget = (groups + MOST_LEAD * (2 * random() - 1)) * groupBytes - sent;
    const weights = GROUP_OF_PICTURES.map((type) => WEIGHTS[type] * Math.exp(FRAME_SIGMA * normal(random)));
    const unit = budget / weights.reduce((sum, weight) => sum + weight);
    for (const [place, type] of GROUP_OF_PICTURES.entries()) {
      const size = Math.max(1, Math.round(unit * weights[place]));
      sent += size;
      yield { time: number++ / fps, type, size };
    }
  }
}
