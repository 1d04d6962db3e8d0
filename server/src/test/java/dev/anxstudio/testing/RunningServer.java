package dev.anxstudio.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code anx serve}, in a process of its own on a free port. */
public final class RunningServer implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("is at (http://\\S+)/");
    private static final Pattern SETUP_LINK = Pattern.compile("(http\\S+#invitation=\\S+)");

    private final List<String> output = new CopyOnWriteArrayList<>();
    private final Process process;
    private final String url;

    /** Starts a command that runs {@code anx serve}, and waits until it listens. */
    public RunningServer(Subprocess command) {
        process = command.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        collect(process.getInputStream());
        collect(process.getErrorStream());
        url = await(ADDRESS);
    }

    public static RunningServer start(Path data, Object... options) {
        return new RunningServer(Anx.command(joined(options, "serve", "--port", 0, "--data", data)));
    }

    /** Runs {@code anx token}. */
    public static String token(String username, Path data, Object... options) {
        return Anx.run(joined(options, "token", username, "--data", data))
                .ok()
                .text()
                .strip();
    }

    /** Such as {@code http://127.0.0.1:40123}. */
    public String url() {
        return url;
    }

    /** The link that makes the first administrator. */
    public String setupLink() {
        return await(SETUP_LINK);
    }

    /** Uses the setup link, and returns a client that is signed in as the administrator. */
    public ApiClient administrator(String username, String password) {
        ApiClient api = new ApiClient(url);
        api.post(
                        "/api/invitations/accept",
                        Map.of("secret", ApiClient.secretOf(setupLink()), "username", username, "password", password))
                .ok();
        return api;
    }

    /** All that it has written to stdout and stderr. */
    public String output() {
        return String.join("\n", output);
    }

    /** Sends SIGTERM, and does not wait. */
    public void terminate() {
        process.toHandle().destroy();
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Sends SIGKILL, and waits for the end. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static Object[] joined(Object[] options, Object... command) {
        return Stream.concat(Stream.of(command), Stream.of(options)).toArray();
    }

    private String await(Pattern pattern) {
        Await.until(
                "the server prints " + pattern, () -> pattern.matcher(output()).find() || !process.isAlive());
        Matcher found = pattern.matcher(output());
        assertThat(found.find()).as(this::output).isTrue();
        return found.group(1);
    }

    private void collect(InputStream stream) {
        Thread reader = new Thread(() -> {
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
                lines.lines().forEach(output::add);
            } catch (IOException | UncheckedIOException e) {
                output.add("(the output ended: " + e.getMessage() + ")");
            }
        });
        reader.setDaemon(true);
        reader.start();
    }
}
