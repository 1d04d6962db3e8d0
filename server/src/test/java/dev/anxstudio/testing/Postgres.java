package dev.anxstudio.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A real PostgreSQL of the tests' own, on loopback. It is stopped and deleted when the JVM ends. */
public final class Postgres {
    private static final Path DEBIAN_VERSIONS = Path.of("/usr/lib/postgresql");
    private static Postgres shared;

    private final Path folder;
    private final int port;
    private int databases;

    private Postgres() throws IOException {
        folder = Files.createTempDirectory("anx-postgres");
        if (isRoot()) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        control("init", "-o", "--no-sync --auth=trust --username=anx --encoding=UTF8 --locale=C.UTF-8")
                .ok();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            control("stop", "--mode=immediate");
            Subprocess.of("rm", "-rf", folder).run();
        }));
        start();
    }

    public static synchronized Postgres shared() {
        if (shared == null) {
            shared = separate();
        }
        return shared;
    }

    /** One that no other test uses, and that may therefore crash. */
    public static Postgres separate() {
        try {
            return new Postgres();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes an empty database, and returns its JDBC URL. */
    public synchronized String newDatabase() {
        String name = "test" + databases++;
        try (Connection connection = DriverManager.getConnection(url("postgres"));
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
            return url(name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Stops with no checkpoint, as in a crash. */
    public void crash() {
        control("stop", "--mode=immediate").ok();
    }

    public void start() {
        String options = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=";
        control("start", "--wait", "--log", folder.resolve("log"), "-o", options)
                .ok();
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=anx";
    }

    /** PostgreSQL refuses to run as root. */
    private Subprocess.Result control(Object... arguments) {
        List<String> asUser = isRoot() ? List.of("runuser", "-u", "postgres", "--") : List.of();
        return Subprocess.of(asUser, program(), "--pgdata", folder.resolve("data"), List.of(arguments))
                .in(folder)
                .run();
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    /** Debian keeps it off the path. */
    private static String program() {
        if (!Files.isDirectory(DEBIAN_VERSIONS)) {
            return "pg_ctl";
        }
        try (Stream<Path> versions = Files.list(DEBIAN_VERSIONS)) {
            return versions.map(version -> version.resolve("bin/pg_ctl"))
                    .filter(Files::isExecutable)
                    .map(Path::toString)
                    .max(Comparator.naturalOrder())
                    .orElse("pg_ctl");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
