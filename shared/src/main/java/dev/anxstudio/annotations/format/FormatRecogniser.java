package dev.anxstudio.annotations.format;

import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlDocument;
import java.util.List;

/** Tells formats apart by their content. The file's name only settles what the content leaves open. */
public final class FormatRecogniser {
    /** A text that was pasted together may have a few; binary data has many. */
    static final int STRAY_NULS = 4;

    private final ReadableFormat[] formats;

    /** A script links in only the readers that it names here. Their order settles ties. */
    public FormatRecogniser(ReadableFormat... formats) {
        this.formats = formats;
    }

    /**
     * Reads a file in the format for which it shows the strongest evidence.
     *
     * @throws InputException if it is in none of the formats, or nothing can be made of it
     */
    public Document read(ReadContext file) {
        try {
            return formatOf(file).read(file);
        } catch (InputException e) {
            throw e.inFile(file.problems().file());
        }
    }

    private ReadableFormat formatOf(ReadContext file) {
        for (ReadableFormat format : formats) {
            if (format.recognisesBytes(file)) {
                return format;
            }
        }
        for (Evidence evidence : Evidence.values()) {
            if (evidence == Evidence.BEGINNING) {
                requirePlainText(file);
            }
            for (ReadableFormat format : formats) {
                if (format.recognises(file, evidence)) {
                    return format;
                }
            }
        }
        throw InputException.unsupported(
                Location.at(1, 1),
                "this is not " + descriptions(false) + "; it begins with "
                        + Strings.quote(file.firstLines().get(0)));
    }

    private void requirePlainText(ReadContext file) {
        List<String> lines = file.firstLines();
        String root = XmlDocument.rootName(file.text());
        if (lines.isEmpty()) {
            throw InputException.malformed(Location.NONE, "the file is empty");
        } else if (lines.get(0).indexOf('\0') >= 0 || Strings.count(String.join("", lines), '\0') > STRAY_NULS) {
            throw InputException.unsupported(Location.NONE, "this is neither text nor media of a known kind");
        } else if (!root.isEmpty()) {
            throw InputException.unsupported(
                    Location.at(1, 1), "this is markup with the root <" + root + ">, not " + descriptions(true));
        } else if (lines.get(0).trim().startsWith("{")) {
            throw InputException.unsupported(Location.at(1, 1), "this looks like JSON, not " + descriptions(false));
        }
    }

    /** Such as "CMML, SMIL or EAF". */
    private String descriptions(boolean onlyXml) {
        String others = "";
        String last = "";
        for (ReadableFormat format : formats) {
            if (!format.description().isEmpty() && (!onlyXml || format.isXml())) {
                others = others.isEmpty() ? last : others + ", " + last;
                last = format.description();
            }
        }
        return others.isEmpty() ? last : others + " or " + last;
    }
}
