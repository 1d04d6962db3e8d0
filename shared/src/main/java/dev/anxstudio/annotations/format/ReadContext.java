package dev.anxstudio.annotations.format;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that recognising and reading a file depend on: its content, its name, and where problems are reported. */
public final class ReadContext {
    private static final int LINES_SEARCHED = 40;
    private static final int CHARACTERS_SEARCHED = 20_000;

    private final byte[] bytes;
    private final String name;
    private final Problems problems;
    private final List<Guess> guesses = new ArrayList<>();
    private List<ReadSettings.Column> columns = List.of();
    private @Nullable ReadSettings settings;
    private Function<ReadContext, String> decoder = file -> TextDecoder.decode(file.bytes, file.problems);
    private @Nullable String text;
    private @Nullable Json json;
    private @Nullable List<String> firstLines;

    /**
     * Prepares to read.
     *
     * @param fileName named in problems and errors, unless {@code problems} already names a file; may be empty
     */
    public ReadContext(byte[] bytes, String fileName, Problems problems) {
        this.bytes = bytes;
        this.name =
                Ascii.lower(fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1));
        this.problems = problems.file().isEmpty() ? problems.inFile(fileName) : problems;
    }

    /** Prepares to read with settings. A script that never does so carries no code for legacy encodings. */
    public ReadContext(byte[] bytes, String fileName, ReadSettings settings, Problems problems) {
        this(bytes, fileName, problems);
        this.settings = settings;
        this.decoder = FileDecoder::decode;
    }

    /** The content as it was given, which must not be changed. */
    public byte[] bytes() {
        return bytes;
    }

    public ReadSettings settings() {
        return settings == null ? ReadSettings.DEFAULT : settings;
    }

    /** Records a guess, and warns of it. The message says what was taken, and names the option that overrides it. */
    public void guess(Guess guess, Location place, String message) {
        guesses.add(guess);
        problems.warn(place, message);
    }

    /** Records that reading cannot go on without an option, and returns the error to throw. */
    public InputException missing(Guess.Topic topic, Location place, String message) {
        guesses.add(new Guess(topic, "", List.of()));
        return InputException.malformed(place, message);
    }

    /** The columns in their order, each with the role that it was read in; empty unless the file is a table. */
    public List<ReadSettings.Column> columns() {
        return columns;
    }

    public void setColumns(List<ReadSettings.Column> found) {
        columns = found;
    }

    /** What has been guessed, or found missing, so far. */
    public List<Guess> guesses() {
        return guesses;
    }

    /** The file's name in lower case, without its folder; may be empty. */
    public String name() {
        return name;
    }

    public Problems problems() {
        return problems;
    }

    /** The content with {@code \n} line ends. It is decoded when first asked for. */
    public String text() {
        if (text == null) {
            text = decoder.apply(this);
        }
        return text;
    }

    /**
     * The content as JSON; {@link Json#NULL} if it does not begin as JSON does.
     *
     * @throws InputException if it begins so, but is malformed
     */
    public Json json() {
        if (json == null) {
            json = JsonInput.begins(text()) ? JsonInput.parse(text()) : Json.NULL;
        }
        return json;
    }

    /** The first line that is not blank, trimmed; empty if there is none. */
    public String firstLine() {
        return firstLines().isEmpty() ? "" : firstLines().get(0).trim();
    }

    /** The first lines that are not blank. */
    public List<String> firstLines() {
        if (firstLines == null) {
            String all = text();
            int start = Ascii.spaceEnd(all, 0);
            List<String> lines =
                    Strings.split(all.substring(start, Math.min(all.length(), start + CHARACTERS_SEARCHED)), '\n');
            lines.removeIf(Strings::isBlank);
            firstLines = lines.subList(0, Math.min(lines.size(), LINES_SEARCHED));
        }
        return firstLines;
    }
}
