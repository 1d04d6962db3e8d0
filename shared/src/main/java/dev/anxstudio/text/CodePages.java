package dev.anxstudio.text;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The platform's tables of legacy encodings: the JVM's character sets, or a browser's decoders. */
@FunctionalInterface
public interface CodePages {
    CodePages JAVA = (bytes, name) -> {
        try {
            return new String(bytes, Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    };

    /** The text, with U+FFFD for bytes that the encoding lacks; null if there is no encoding of that name. */
    @Nullable
    String decode(byte[] bytes, String name);
}
