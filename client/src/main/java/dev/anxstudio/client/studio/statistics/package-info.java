/** The side panel's statistics and agreement. The figures come from {@code dev.anxstudio.analysis}. */
@NullMarked
package dev.anxstudio.client.studio.statistics;

import org.jspecify.annotations.NullMarked;
