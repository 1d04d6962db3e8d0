package dev.anxstudio.cli;

import dev.anxstudio.io.InputException;
import dev.anxstudio.server.Server;
import dev.anxstudio.server.ServerSettings;
import dev.anxstudio.server.accounts.SignInPolicy;
import dev.anxstudio.server.http.Origins;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code anx serve}. */
@Command(
        name = "serve",
        description = "Runs the studio and its server.",
        sortOptions = false,
        footer = "%nEach option can also come from the environment: --max-upload from ANX_MAX_UPLOAD, and so on.")
final class ServeCommand implements Callable<Integer> {
    private static final int MAX_PORT = 65_535;

    @Option(
            names = "--port",
            defaultValue = "${env:ANX_PORT:-8080}",
            description = "The port; 0 takes any free one (default: ${DEFAULT-VALUE}).")
    private int port;

    @Option(
            names = "--host",
            defaultValue = "${env:ANX_HOST:-127.0.0.1}",
            description = "The address to listen on (default: ${DEFAULT-VALUE}).")
    private String host = "";

    @Mixin
    private StoreOptions store = new StoreOptions();

    @Option(
            names = "--media",
            paramLabel = "DIR",
            defaultValue = "${env:ANX_MEDIA}",
            description = "A folder to serve to anyone under /media, with temporal URIs.")
    private @Nullable Path media;

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            defaultValue = "${env:ANX_PUBLIC_URL}",
            description = "The address that browsers use, such as https://anx.example.org, behind a proxy.")
    private @Nullable String publicUrl;

    @Option(
            names = "--proxy",
            paramLabel = "ADDRESS",
            split = ",",
            defaultValue = "${env:ANX_PROXY}",
            description = "Proxies on other machines whose X-Forwarded- headers are trusted.")
    private @Nullable List<InetAddress> proxies;

    @Option(
            names = "--log-requests",
            defaultValue = "${env:ANX_LOG_REQUESTS:-false}",
            description = "Write a line to stderr for each request.")
    private boolean logRequests;

    @Mixin
    private SignInOptions signIn = new SignInOptions();

    @Mixin
    private LimitOptions limits = new LimitOptions();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        ServerSettings settings = settings();
        store.adoptIfAsked();
        Server server = Server.start(settings);
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        String setupLink = server.setupLink();
        System.out.println("Annodex Studio is at " + server.url() + "/");
        if (setupLink != null) {
            System.out.println("To share projects, first make the administrator's account: " + setupLink);
        }
        server.signOnNotice().forEach(System.out::println);
        Thread.currentThread().join();
        return 0;
    }

    private ServerSettings settings() throws IOException {
        if (port < 0 || port > MAX_PORT) {
            throw usage("--port must be from 0 to " + MAX_PORT);
        }
        if (publicUrl != null && !publicUrl.matches("https?://[^/?#@\\s]+/?")) {
            throw usage("--public-url must be like https://anx.example.org, with no path");
        }
        if (media != null && !Files.isDirectory(media)) {
            throw InputException.notFound("there is no such folder").inFile(media.toString());
        }
        SignInPolicy policy = signIn.policy();
        Origins origins = new Origins(
                publicUrl == null ? null : publicUrl.replaceFirst("/$", ""), proxies == null ? List.of() : proxies);
        return new ServerSettings(
                host, port, store.folder(), store.databaseUrl(), media, origins, limits.limits(), logRequests, policy);
    }

    private ParameterException usage(String message) {
        return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
    }
}
