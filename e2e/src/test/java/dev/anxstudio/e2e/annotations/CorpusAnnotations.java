package dev.anxstudio.e2e.annotations;

import dev.anxstudio.testing.Corpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Files of the corpus that tests feed to our writers. */
final class CorpusAnnotations {
    private CorpusAnnotations() {}

    static List<Path> annotations() {
        List<Path> files = new ArrayList<>(Corpus.files("cmml/libcmml"));
        files.addAll(Corpus.files("cmml/spec-examples"));
        files.addAll(Corpus.files("smil"));
        files.addAll(webVtt());
        files.removeIf(file -> file.endsWith("bad-signature.vtt"));
        return files;
    }

    static List<Path> webVtt() {
        return Corpus.files("vtt").stream()
                .filter(file -> file.toString().endsWith(".vtt"))
                .toList();
    }
}
