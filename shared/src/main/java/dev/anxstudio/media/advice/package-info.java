/** What a refusal suggests instead. */
@NullMarked
package dev.anxstudio.media.advice;

import org.jspecify.annotations.NullMarked;
