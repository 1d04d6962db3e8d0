package dev.anxstudio.cli;

import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.io.file.OutputFile;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How far a command on files has come: where it reads in its inputs, and how much it has written. */
final class FileProgress implements Supplier<String>, AutoCloseable {
    private final List<FileSource> inputs = new CopyOnWriteArrayList<>();
    private final ProgressLine line = ProgressLine.start(this);
    private volatile @Nullable OutputFile output;

    void reading(FileSource input) {
        inputs.add(input);
    }

    void writing(OutputFile file) {
        output = file;
    }

    @Override
    public String get() {
        long reached = 0;
        long length = 0;
        for (FileSource input : inputs) {
            reached += input.lastPosition();
            length += input.length();
        }
        OutputFile file = output;
        long written = file == null ? 0 : file.written();
        String share = length == 0 ? "" : ", at " + reached * 100 / length + "% of the input";
        return (written == 0 ? "reading" : ProgressLine.megabytes(written) + " written") + share;
    }

    @Override
    public void close() {
        line.close();
    }
}
