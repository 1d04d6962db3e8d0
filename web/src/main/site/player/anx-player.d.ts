// Types for <anx-player>. Times are seconds on the document's axis: a recording with basetime 300 starts at 300.

/** A clip. The first five fields are those of `anx info --json`. */
interface AnxClip {
  /** Empty if it has none. */
  readonly id: string;
  readonly track: string;
  readonly start: number;
  /** Null if it lasts until the next clip of its track. */
  readonly end: number | null;
  /** The description, else the caption's text. */
  readonly text: string;
  readonly title: string;
  /** As the document spells it: unresolved and unchecked. */
  readonly href: string | null;
  /** As the document spells it: unresolved and unchecked. */
  readonly image: string | null;
  /** A part of the picture, such as `xywh=percent:10,20,30,40`. */
  readonly region: string | null;
}

interface AnxPlayerEventMap extends HTMLElementEventMap {
  /** `clips` and `tracks` are filled. While `live`, it comes again whenever they change. */
  loadedclips: Event;
  clipchange: CustomEvent<{ readonly activeClips: AnxClip[] }>;
  /** The viewer followed a link of the document. `preventDefault()` stops it. */
  linkactivate: CustomEvent<{
    /** Absolute. */
    readonly href: string;
    /** Null for a link of a SMIL presentation. */
    readonly clip: AnxClip | null;
    /** Whether it would open in the player rather than as a page. */
    readonly inPlayer: boolean;
  }>;
}

interface AnxPlayerElement extends HTMLElement {
  /** A recording, a CMML file that imports one, or a SMIL presentation; with a deep link if wanted. */
  src: string;
  /** Annotations in any format, in place of the recording's own. */
  annotations: string;
  poster: string;
  preload: "" | "none" | "metadata" | "auto";
  panel: "" | "contents" | "transcript" | "closed";
  autoplay: boolean;
  loop: boolean;
  /** Whether the page's own URL says where to play from, and surfing goes into the browser's history. */
  deepLink: boolean;
  /** The page's own words for the player, keyed by their English. They come before those of its `lang`. */
  words: Readonly<Record<string, string>> | null;

  currentTime: number;
  volume: number;
  muted: boolean;
  playbackRate: number;
  /** The first time there is: 0, unless there is a basetime or this is a cut. */
  readonly startTime: number;
  /** The last time there is; NaN until `loadedmetadata`. While `live` it is the present, and seeking there follows it. */
  readonly duration: number;
  /** Whether an open-ended stream is open, and has not ended. `durationchange` tells of a change. */
  readonly live: boolean;
  readonly paused: boolean;
  readonly ended: boolean;
  readonly seeking: boolean;
  readonly readyState: 0 | 1 | 2 | 3 | 4;
  /** What can be played without the network. */
  readonly buffered: TimeRanges;
  readonly seekable: TimeRanges;
  readonly videoWidth: number;
  readonly videoHeight: number;
  /** What is open now. It differs from `src` after the viewer has surfed. */
  readonly currentSrc: string;
  readonly error: { readonly message: string } | null;

  /** The names of the recording's pictures, such as its cameras. */
  readonly pictures: string[];
  /** The place in `pictures` of the one that is shown. */
  picture: number;
  /** The names of the recording's sounds. */
  readonly sounds: string[];
  /** The place in `sounds` of the one that is heard. */
  sound: number;

  /** All clips, in order of start. */
  readonly clips: AnxClip[];
  /** The clips at `currentTime`, on any track. */
  readonly activeClips: AnxClip[];
  /** The default track first. */
  readonly tracks: string[];
  /** The track that is shown; `"*"` for all. */
  track: string;

  play(): Promise<void>;
  pause(): void;
  /** Opens `src` afresh. */
  load(): void;
  /** Returns to where the viewer last followed a link. */
  back(): void;
  /** A URL for the current moment. */
  link(): string;

  addEventListener<K extends keyof AnxPlayerEventMap>(
    type: K,
    listener: (this: AnxPlayerElement, event: AnxPlayerEventMap[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof AnxPlayerEventMap>(
    type: K,
    listener: (this: AnxPlayerElement, event: AnxPlayerEventMap[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

interface HTMLElementTagNameMap {
  "anx-player": AnxPlayerElement;
}
