package dev.anxstudio.annotations.speech;

import dev.anxstudio.time.Rational;
import org.jspecify.annotations.Nullable;

/** A word as a recogniser gives it, which may be without times. */
record TimedWord(
        String text, @Nullable Rational start, @Nullable Rational end) {}
