package dev.anxstudio.cli;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.TextDecoder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that a command was given, recognised by its content: media with or without annotations, or annotations. */
final class Input {
    private final String name;
    private final ByteSource source;
    private final Problems problems;
    private final @Nullable Recording recording;

    Input(String name, ByteSource source, Problems problems) {
        this.name = name;
        this.source = source;
        this.problems = problems;
        this.recording = Recording.recognises(source) ? Recording.open(source, problems) : null;
    }

    String name() {
        return name;
    }

    ByteSource source() {
        return source;
    }

    /** Null for annotations alone. */
    @Nullable
    Recording recording() {
        return recording;
    }

    /** The media, for a command that cannot do without. */
    Recording requireRecording() {
        if (recording == null) {
            throw InputException.unsupported(
                    Location.NONE, "this holds no audio or video; make an .anx file from it with 'anx build' first");
        }
        return recording;
    }

    Document document() {
        if (recording != null) {
            return recording.document();
        }
        TextDecoder.requireWithinLimit(source.length());
        return AnnotationFormats.read(source.read(0, (int) source.length()), problems.file(), problems);
    }

    /** The folder that the document's relative paths start from. */
    Path folder() {
        Path parent = name.equals(Inputs.STANDARD) || WebDownload.isWebAddress(name)
                ? null
                : Path.of(name).getParent();
        return parent == null ? Path.of("") : parent;
    }
}
