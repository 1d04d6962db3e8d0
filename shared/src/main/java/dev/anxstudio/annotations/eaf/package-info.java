/**
 * ELAN's annotation format. Tiers are tracks. Annotations that have no times of their own, on dependent tiers or at
 * unaligned time slots, get the times at which ELAN draws them. What the model has no place for travels in the extras
 * that {@code EafExtras} names, and is written back unless an edit contradicts it.
 */
@NullMarked
package dev.anxstudio.annotations.eaf;

import org.jspecify.annotations.NullMarked;
