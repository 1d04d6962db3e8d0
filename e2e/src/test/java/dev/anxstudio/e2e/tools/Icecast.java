package dev.anxstudio.e2e.tools;

import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** An icecast2 on the loopback interface, with the one mount {@code /radio}, which any origin may read. */
public final class Icecast implements AutoCloseable {
    private final int port;
    private final Process process;

    /** Its settings and its log go into the folder. */
    public Icecast(Path folder) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        // It refuses to run as root.
        boolean root = System.getProperty("user.name").equals("root");
        String user = root ? "<changeowner><user>nobody</user><group>nogroup</group></changeowner>" : "";
        Path config = Files.writeString(folder.resolve("icecast.xml"), """
                <icecast>
                  <limits><clients>2000</clients></limits>
                  <authentication><source-password>secret</source-password></authentication>
                  <listen-socket><port>%d</port><bind-address>127.0.0.1</bind-address></listen-socket>
                  <http-headers><header name="Access-Control-Allow-Origin" value="*"/></http-headers>
                  <paths><webroot>/usr/share/icecast2/web</webroot></paths>
                  <logging><accesslog>-</accesslog><errorlog>-</errorlog></logging>
                  <security>%s</security>
                </icecast>
                """.formatted(port, user));
        process = new ProcessBuilder("icecast2", "-c", config.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("icecast.log").toFile())
                .start();
        Await.until("icecast2 listens", this::listens);
    }

    /** The end of an ffmpeg command that feeds it. */
    public List<String> output() {
        return List.of(
                "-f", "ogg", "-content_type", "audio/ogg", "icecast://source:secret@127.0.0.1:" + port + "/radio");
    }

    /** Waits until a source is on air, and returns its address. */
    public String awaitStream() {
        ApiClient status = new ApiClient("http://127.0.0.1:" + port);
        Await.until(
                "icecast2 is on air",
                () -> status.get("/status-json.xsl").text().contains("/radio"));
        return status.url() + "/radio";
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private boolean listens() {
        try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return probe.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }
}
