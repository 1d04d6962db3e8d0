/**
 * SMIL 1.0. A file is read for one set of {@link dev.anxstudio.smil.SwitchPreferences}, and its time model is resolved to a
 * flat {@link dev.anxstudio.smil.Presentation}, which a player can follow and which converts to a document.
 */
@NullMarked
package dev.anxstudio.smil;

import org.jspecify.annotations.NullMarked;
