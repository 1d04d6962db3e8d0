package dev.anxstudio.server.project.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.testing.Subprocess;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Dialect.class)
class UploadsTest {
    private final LocalServer server;
    private final ApiClient owner;
    private final String project;

    UploadsTest(Dialect dialect) {
        server = LocalServer.shared(dialect);
        owner = server.newUser();
        project = owner.newProject(SampleProject.CMML);
    }

    @Test
    void anUploadResumesAfterABreakAndIsKeptByItsHash() throws IOException {
        byte[] file = SampleProject.noise(900_000);
        String upload = begin("my talk.mp4", file.length);
        try (Socket socket = owner.beginRequest("PATCH " + upload, file.length)) {
            socket.getOutputStream().write(file, 0, 400_000);
            Await.until(
                    "progress shows",
                    () -> owner.get(upload).json().get("offset").asInt() == 400_000);
            assertThat(append(upload, 400_000, new byte[1]).problem(409)).contains("still writing");
        }
        Await.until(
                "the break is noticed",
                () -> append(upload, 0, new byte[1]).text().contains("has 400000 bytes"));
        String hash = append(upload, 400_000, Arrays.copyOfRange(file, 400_000, file.length))
                .string("hash");

        assertThat(hash).isEqualTo(HexFormat.of().formatHex(Secrets.sha256().digest(file)));
        assertThat(server.settings().data().media().resolve(hash)).hasBinaryContent(file);
        assertThat(owner.get(project + "/uploads").list("uploads")).isEmpty();
        assertThat(owner.get(project + "/media")
                        .list("imports")
                        .get(0)
                        .get("file")
                        .get("hash")
                        .asString())
                .isEqualTo(hash);
        assertThat(owner.get(project + "/media/" + hash).bytes()).isEqualTo(file);
        owner.get(owner.newProject(SampleProject.CMML) + "/media/" + hash).problem(404);
    }

    @Test
    void aReplacedOriginalIsKept() {
        String path = project + "/media/a.wav";
        String first = owner.put(path, "first take").string("hash");
        owner.put(path, "second take").ok();
        owner.put(path, "second take").ok();

        assertThat(owner.get(path).text()).isEqualTo("second take");
        assertThat(owner.get(project + "/media/" + first).text()).isEqualTo("first take");
        assertThat(owner.get(project + "/media").list("media")).hasSize(2);
    }

    @Test
    void bytesPastTheStatedSizeAreRefused() {
        String upload = begin("a.wav", 10);
        append(upload, 0, new byte[11]).problem(400);
        append(upload, 0, new byte[4]).ok();
        owner.patch(upload, new byte[1]).problem(400);
        owner.patch(upload.replace(project, owner.newProject(SampleProject.CMML)), new byte[1])
                .problem(404);
        owner.delete(upload).ok();
        owner.get(upload).problem(404);
    }

    @Test
    void anOriginalIsServedInRanges() {
        byte[] file = SampleProject.noise(200_000);
        String path =
                project + "/media/" + owner.put(project + "/media/a.bin", file).string("hash");
        ApiClient.Reply part = owner.with("Range", "bytes=70000-139999").get(path);
        assertThat(part.header("Content-Range")).isEqualTo("bytes 70000-139999/200000");
        assertThat(part.bytes()).isEqualTo(Arrays.copyOfRange(file, 70_000, 140_000));
        assertThat(owner.with("Range", "bytes=-5").get(path).bytes()).hasSize(5);
        assertThat(owner.with("Range", "bytes=5-")
                        .with("If-Range", "\"old\"")
                        .get(path)
                        .bytes())
                .isEqualTo(file);
        owner.with("Range", "bytes=200000-").get(path).problem(416);
        assertThat(owner.with("If-None-Match", part.header("ETag")).get(path).status())
                .isEqualTo(304);
        assertThat(owner.send("HEAD", path, "").header("Content-Length")).isEqualTo("200000");
    }

    @Test
    void anUploadIsNeverAPage() {
        owner.put(project + "/media/page.html", "<script>alert(1)</script>").ok();
        ApiClient.Reply reply = owner.get(project + "/media/page.html").ok();
        assertThat(reply.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(reply.header("Content-Disposition")).startsWith("attachment");
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(reply.header("Content-Security-Policy")).contains("sandbox");
    }

    @Test
    void aSourceOrANameIsNeverAPathOnTheServer(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.mp4"), "not for the server");
        for (String src : List.of(outside.toString(), outside.toUri().toString(), "../anx.db", owner.url() + "/")) {
            String other = owner.newProject(SampleProject.CMML.replace("my%20talk.mp4", src));
            assertThat(owner.get(other + "/media").list("imports").get(0).has("file"))
                    .isFalse();
        }
        append(begin(outside.toString(), 1), 0, new byte[1]).string("hash");
        assertThat(outside).hasContent("not for the server");
    }

    @Test
    void theMediaClosesAClipThatHasNoEnd(@TempDir Path folder) throws IOException {
        Path sound = folder.resolve("tone.wav");
        Subprocess.of("ffmpeg", "-f", "lavfi", "-i", "sine=duration=7:sample_rate=8000", sound)
                .run()
                .ok();
        String open = owner.newProject("<cmml><head><title/></head><clip start='2'><desc>x</desc></clip></cmml>");
        owner.put(open + "/media/tone.wav", Files.readAllBytes(sound)).ok();
        assertThat(owner.get(open + ".cmml").text()).contains("src=\"tone.wav\"");
        assertThat(owner.get(open + ".vtt").text()).contains("00:00:02.000 --> 00:00:07.000");
    }

    @Test
    void aNameMayHaveAnyCharacters() {
        String name = "100% «über»; a+b #1?.mp4";
        String path = project + "/media/" + PercentEncoding.encode(name);
        assertThat(owner.put(path, "abc").string("name")).isEqualTo(name);
        assertThat(owner.get(path).ok().header("Content-Disposition")).contains("100%25%20%C2%AB");
    }

    @Test
    void aReaderWhoLeavesIsNoError() throws IOException {
        owner.put(project + "/media/long.bin", new byte[20_000_000]).ok();
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream stderr = System.err;
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            String before = downloadsCounted();
            try (Socket socket = owner.beginRequest("GET " + project + "/media/long.bin", 0)) {
                assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
            }
            Await.until("the request has ended", () -> !downloadsCounted().equals(before));
        } finally {
            System.setErr(stderr);
        }
        assertThat(log.toString(StandardCharsets.UTF_8)).doesNotContain("Exception");
    }

    private String downloadsCounted() {
        return owner.get("/metrics")
                .text()
                .lines()
                .filter(line -> line.contains("_count{method=\"GET\",route=\"/api/projects/{project}/media/"))
                .collect(Collectors.joining());
    }

    private String begin(String name, int size) {
        return project + "/uploads/"
                + owner.post(project + "/uploads", Map.of("name", name, "size", size))
                        .string("id");
    }

    private ApiClient.Reply append(String upload, int offset, byte[] bytes) {
        return owner.with("Upload-Offset", String.valueOf(offset)).patch(upload, bytes);
    }
}
