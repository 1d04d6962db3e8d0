package dev.anxstudio.server;

import dev.anxstudio.server.accounts.SignInPolicy;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.Origins;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How a server is to run.
 *
 * @param port 0 for any free one
 * @param databaseUrl a JDBC URL, which may hold a password
 * @param media a folder to serve under {@code /media}, if any
 */
public record ServerSettings(
        String host,
        int port,
        DataFolder data,
        String databaseUrl,
        @Nullable Path media,
        Origins origins,
        Limits limits,
        boolean logRequests,
        SignInPolicy signIn) {

    /** For a server on which people sign in with passwords alone. */
    public ServerSettings(
            String host,
            int port,
            DataFolder data,
            String databaseUrl,
            @Nullable Path media,
            Origins origins,
            Limits limits,
            boolean logRequests) {
        this(host, port, data, databaseUrl, media, origins, limits, logRequests, SignInPolicy.PASSWORDS_ONLY);
    }
}
