/**
 * MP3 and ADTS files, which are nothing but frames that each begin with a sync word. They share the scan from frame to
 * frame, past tags and damage.
 */
@NullMarked
package dev.anxstudio.containers.mpegaudio;

import org.jspecify.annotations.NullMarked;
