package dev.anxstudio.io.zip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.io.ByteWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipWriterTest {
    private final ByteWriter bytes = new ByteWriter();
    private final ZipWriter zip = new ZipWriter(bytes);

    @Test
    void aStreamingReaderFindsNamesAndContent() throws IOException {
        zip.add("clips/año 日本.wav", new byte[] {1, 2, 3});
        zip.add("empty", new byte[0]);
        zip.finish();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes.toBytes()))) {
            assertThat(in.getNextEntry().getName()).isEqualTo("clips/año 日本.wav");
            assertThat(in.readAllBytes()).containsExactly(1, 2, 3);
            assertThat(in.getNextEntry().getName()).isEqualTo("empty");
            assertThat(in.getNextEntry()).isNull();
        }
    }

    @Test
    void namesAreSafeAndDistinct() {
        assertThat(Stream.of("../../x", "/etc/x", "C:\\a?.mp3", "nul.txt", "a.wav", "A.wav", "", "y".repeat(99) + ".a")
                        .map(name -> zip.add(name, new byte[0])))
                .containsExactly(
                        ".._/.._/x", "etc/x", "C__a_.mp3", "_nul.txt", "a.wav", "A-2.wav", "_", "y".repeat(72) + ".a");
    }

    @Test
    void manyEntriesNeedZip64(@TempDir Path folder) throws IOException {
        for (int i = 0; i < 66_000; i++) {
            zip.add("f" + i, new byte[0]);
        }
        zip.finish();
        try (ZipFile file = new ZipFile(
                Files.write(folder.resolve("a.zip"), bytes.toBytes()).toFile())) {
            assertThat(file.size()).isEqualTo(66_000);
        }
    }

    /** The large entry is left as a hole in the file. */
    @Test
    void anEntryCanFollowFourGigabytes(@TempDir Path folder) throws IOException {
        byte[] zeros = new byte[1 << 20];
        Path path = folder.resolve("large.zip");
        try (RandomAccessFile out = new RandomAccessFile(path.toFile(), "rw")) {
            ZipWriter large = new ZipWriter((data, offset, count) -> {
                try {
                    if (count == zeros.length) {
                        out.seek(out.getFilePointer() + count);
                    } else {
                        out.write(data, offset, count);
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            large.add("large", sink -> Stream.generate(() -> zeros).limit(4097).forEach(sink::write));
            large.add("last", new byte[] {7});
            large.finish();
        }
        try (ZipFile file = new ZipFile(path.toFile())) {
            assertThat(file.getEntry("large").getSize()).isEqualTo(4097L << 20);
            assertThat(file.getInputStream(file.getEntry("last")).readAllBytes())
                    .containsExactly(7);
        }
    }
}
