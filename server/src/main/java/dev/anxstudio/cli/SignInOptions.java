package dev.anxstudio.cli;

import dev.anxstudio.server.accounts.SignInPolicy;
import dev.anxstudio.server.oidc.ProviderSettings;
import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of {@code anx serve} that say how people sign in. */
final class SignInOptions {
    private static final String LOOPBACK = "localhost|127(\\.\\d+){3}|\\[::1]";

    @Option(
            names = "--oidc-issuer",
            paramLabel = "URL",
            defaultValue = "${env:ANX_OIDC_ISSUER}",
            description = "An OpenID Connect provider to sign in through.")
    private String issuer = "";

    @Option(
            names = "--oidc-client-id",
            paramLabel = "ID",
            defaultValue = "${env:ANX_OIDC_CLIENT_ID}",
            description = "This server's id at the provider.")
    private String clientId = "";

    /** Its variable is not a default value, in which picocli would expand any {@code $}. */
    @Option(
            names = "--oidc-client-secret",
            paramLabel = "SECRET",
            description = "Its secret there. Other users can see options, so prefer ANX_OIDC_CLIENT_SECRET.")
    private @Nullable String clientSecret;

    @Option(
            names = "--oidc-domains",
            paramLabel = "DOMAIN",
            split = ",",
            defaultValue = "${env:ANX_OIDC_DOMAINS}",
            description = "Verified addresses in these domains get an account at first sign-in.")
    private @Nullable List<String> domains;

    @Option(
            names = "--oidc-name",
            paramLabel = "NAME",
            defaultValue = "${env:ANX_OIDC_NAME}",
            description = "What the sign-in button calls the provider (default: its host).")
    private String name = "";

    @Option(
            names = "--passwords",
            paramLabel = "on|off",
            defaultValue = "${env:ANX_PASSWORDS:-on}",
            description = "With off, people sign in only through the provider (default: ${DEFAULT-VALUE}).")
    private String passwords = "";

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    SignInPolicy policy() {
        if (!List.of("on", "off").contains(passwords)) {
            throw usage("--passwords must be on or off");
        }
        boolean withPasswords = passwords.equals("on");
        String secret = clientSecret != null ? clientSecret : System.getenv("ANX_OIDC_CLIENT_SECRET");
        List<String> allowed = Stream.ofNullable(domains)
                .flatMap(List::stream)
                .filter(SignInOptions::isSet)
                .map(this::domain)
                .toList();
        if (!isSet(issuer)) {
            if (!withPasswords) {
                throw usage("--passwords off needs --oidc-issuer, or nobody could sign in");
            }
            if (isSet(clientId) || isSet(secret) || isSet(name) || !allowed.isEmpty()) {
                throw usage("the other --oidc- options need --oidc-issuer");
            }
            return SignInPolicy.PASSWORDS_ONLY;
        }
        if (!isSet(clientId)) {
            throw usage("--oidc-issuer needs --oidc-client-id");
        }
        String host = issuerHost();
        return new SignInPolicy(
                new ProviderSettings(isSet(name) ? name : host, issuer, clientId, isSet(secret) ? secret : null),
                allowed,
                withPasswords);
    }

    private String issuerHost() {
        try {
            URI url = new URI(issuer);
            String host = url.getHost();
            if (host != null
                    && issuer.matches("https?://[^?#@]+")
                    && !issuer.endsWith("/openid-configuration")
                    && (issuer.startsWith("https:") || host.matches(LOOPBACK))) {
                return host;
            }
        } catch (URISyntaxException e) {
            throw usage("--oidc-issuer is not a URL: " + e.getReason());
        }
        throw usage("--oidc-issuer must be like https://login.example.org/realms/staff, without /.well-known;"
                + " http is only for this machine");
    }

    private String domain(String given) {
        try {
            return IDN.toASCII(given.strip(), IDN.USE_STD3_ASCII_RULES);
        } catch (IllegalArgumentException e) {
            throw usage("--oidc-domains takes whole domains such as example.org, not " + given);
        }
    }

    private static boolean isSet(@Nullable String value) {
        return value != null && !value.isBlank();
    }

    private ParameterException usage(String message) {
        return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
    }
}
