/** ID3v2 tags, which come before MP3 and sometimes before AAC and FLAC. Of all they hold, only chapters are kept. */
@NullMarked
package dev.anxstudio.containers.id3;

import org.jspecify.annotations.NullMarked;
