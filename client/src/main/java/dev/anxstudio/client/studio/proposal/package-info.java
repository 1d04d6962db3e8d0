/** What Find speech and Find shots share: an analysis of the media, and the dialog that proposes its clips. */
@NullMarked
package dev.anxstudio.client.studio.proposal;

import org.jspecify.annotations.NullMarked;
