/**
 * What WebVTT and SRT share: a file of cues, each with a timing line and tagged text. A cue is a clip with one caption
 * paragraph; its nested tags are flattened into the attributes of spans, and nested again when it is written.
 */
@NullMarked
package dev.anxstudio.annotations.subtitles;

import org.jspecify.annotations.NullMarked;
