/**
 * What the formats other than CMML share. Their times count from the start of the media, their items may overlap, and
 * each holds only a part of the model, so reading separates overlaps and writing says what was lost.
 */
@NullMarked
package dev.anxstudio.annotations.interchange;

import org.jspecify.annotations.NullMarked;
