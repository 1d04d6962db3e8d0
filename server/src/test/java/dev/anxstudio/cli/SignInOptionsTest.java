package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.server.accounts.SignInPolicy;
import dev.anxstudio.testing.Anx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SignInOptionsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --passwords off | nobody could sign in
            --passwords no | on or off
            --oidc-domains lab.example | need --oidc-issuer
            --oidc-issuer https://id.example | needs --oidc-client-id
            --oidc-client-id a --oidc-issuer http://id.example | http is only for this machine
            --oidc-client-id a --oidc-issuer http://127.0.0.1.id.example | http is only for this machine
            --oidc-client-id a --oidc-issuer id.example | must be like
            --oidc-client-id a --oidc-issuer https://id.example/.well-known/openid-configuration | without /.well-known
            --oidc-client-id a --oidc-issuer https://id.example --oidc-domains *.lab.example | whole domains
            """)
    void refusesWhatCannotWork(String options, String reason) {
        assertThatThrownBy(() -> policy(options)).hasMessageContaining(reason);
    }

    @Test
    void namesTheProviderByItsHostAndKeepsTheSecretToItself() {
        SignInPolicy policy =
                policy("--oidc-issuer https://id.example/x/ --oidc-client-id a --oidc-client-secret s3cret"
                        + " --oidc-domains lab.example,münchen.example");
        assertThat(policy.provider().name()).isEqualTo("id.example");
        assertThat(policy.domains()).containsExactly("lab.example", "xn--mnchen-3ya.example");
        assertThat(policy.toString()).doesNotContain("s3cret");
        assertThat(Anx.command("serve", "--help")
                        .with("ANX_OIDC_CLIENT_SECRET", "s3cret")
                        .run()
                        .ok()
                        .text())
                .contains("--oidc-client-secret")
                .doesNotContain("s3cret");
    }

    private static SignInPolicy policy(String options) {
        CommandLine serve = new CommandLine(new ServeCommand());
        serve.parseArgs(options.split(" "));
        return ((SignInOptions) serve.getMixins().get("signIn")).policy();
    }
}
