package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Import;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.merging.ImportUri;
import java.util.function.Predicate;

/** Puts another file in an import's place, such as the same interview with a name bleeped out. */
public final class ImportReplacement {
    private ImportReplacement() {}

    /**
     * The import with its times and selection, and without what described the old file. Servers and other browsers know
     * a file by its name, so one that is in use gets a number.
     *
     * @param used whether an import stands, or once stood, for some file
     */
    public static Import of(Import old, String fileName, Predicate<Import> used) {
        String selection = old.src().substring(ImportUri.resource(old.src()).length());
        String stem = FileNames.withoutExtension(fileName);
        Import item = new Import(
                old.attributes(), ImportUri.src(fileName) + selection, "", null, old.start(), old.end(), old.params());
        for (int number = 2; used.test(item); number++) {
            item = item.withSrc(ImportUri.src(stem + "-" + number + fileName.substring(stem.length())) + selection);
        }
        return item;
    }
}
