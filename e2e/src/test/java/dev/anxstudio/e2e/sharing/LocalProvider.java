package dev.anxstudio.e2e.sharing;

import dev.anxstudio.e2e.tools.NpmPackages;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** npm's {@code oidc-provider}, in a process of its own, with the client "anx". */
final class LocalProvider implements AutoCloseable {
    /** With characters that a URL, a header or an option's default value would change. */
    static final String SECRET = "s3cret:+%/&$${x}-of-the-client";

    private final Process process;
    private final String issuer;
    private final List<String> redirects = new ArrayList<>();

    LocalProvider() throws IOException {
        Path script =
                Files.createTempDirectory(NpmPackages.folder(), "provider-").resolve("provider.js");
        try (InputStream source = getClass().getResourceAsStream("provider.js")) {
            Files.copy(source, script);
        }
        process = Subprocess.of("node", script).with("CLIENT_SECRET", SECRET).start();
        issuer = process.inputReader()
                .lines()
                .filter(line -> line.startsWith("issuer "))
                .findFirst()
                .orElseThrow(() -> new IOException(
                        String.join("\n", process.errorReader().lines().toList())))
                .substring("issuer ".length());
    }

    String issuer() {
        return issuer;
    }

    /** Lets it send browsers back to this server. */
    void register(String serverUrl) {
        redirects.add(serverUrl + "/api/sign-on/callback");
        new ApiClient(issuer).put("/test", Map.of("redirects", redirects)).ok();
    }

    /** "down", "other key", or empty for none. */
    void setFault(String fault) {
        new ApiClient(issuer).put("/test", Map.of("fault", fault)).ok();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
