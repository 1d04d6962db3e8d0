package dev.anxstudio.media;

import dev.anxstudio.time.Rational;
import org.jspecify.annotations.Nullable;

/** A titled stretch that a container names, in seconds. Without an end it lasts until the next chapter. */
public record Chapter(Rational start, @Nullable Rational end, String title) {}
