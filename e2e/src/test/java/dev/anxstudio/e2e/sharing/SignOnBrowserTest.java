package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.RunningServer;
import dev.anxstudio.testing.SampleProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Single sign-on as people meet it, with the jar and a real provider, which to the browser is another site. */
class SignOnBrowserTest extends SharingCase {
    private static final String BUTTON = "Sign in with Tide Lab";

    @TempDir
    private Path data;

    @Test
    void aLabMovesFromPasswordsToItsProvider() throws IOException {
        try (LocalProvider provider = new LocalProvider()) {
            UserBrowser ada = stranger();
            ApiClient owner;
            String project;
            try (RunningServer lab = serve(provider, "on")) {
                owner = lab.administrator("ada", PASSWORD);
                project = owner.newProject(SampleProject.CMML);
                linkAnAccount(ada, lab);
                enrolByLink(
                        owner.post(project + "/links", Map.of("role", "editor")).string("url"));
                Assertions.assertThat(lab.output()).contains(provider.issuer()).doesNotContain("s3cret");
            }
            provider.setFault("down");
            try (RunningServer lab = serve(provider, "off")) {
                ada.page.context().clearCookies();
                ada.page.navigate(lab.url() + project.replace("/api/projects/", "/#project="));
                ada.button(BUTTON).click();
                assertThat(ada.page.getByText("Tide Lab does not answer")).isVisible();
                assertThat(ada.page.getByLabel("Password")).isHidden();
                provider.setFault("");
                ada.button(BUTTON).click();
                atProvider(ada, "1", "ada@elsewhere.example", "Ada");
                ada.awaitState("Live");
                Assertions.assertThat(lab.output()).contains(provider.issuer() + " does not answer");
                joinByInvitation(
                        owner.at(lab.url()).post("/api/invitations", Map.of()).string("url"));
            }
        }
    }

    private static void linkAnAccount(UserBrowser ada, RunningServer lab) {
        ada.page.navigate(lab.url());
        ada.button("Sign in").click();
        assertThat(ada.button(BUTTON)).isVisible();
        ada.checkAccessibility();
        ada.fill("Username", "ada", "Password", PASSWORD);
        ada.answer("Sign in");
        ada.button("Account: ada").click();
        ada.pick("Link to Tide Lab");
        ada.answer("Continue");
        atProvider(ada, "1", "ada@elsewhere.example", "Ada");
        assertThat(ada.button("Account: ada")).isVisible();
        ada.button("Account: ada").click();
        assertThat(ada.role(AriaRole.MENUITEM, "Unlink from Tide Lab")).isVisible();
    }

    /** Ben first tries his private address, and is then asked again who he is. */
    private void enrolByLink(String link) {
        UserBrowser ben = stranger();
        ben.page.navigate(link);
        ben.button("I have an account").click();
        ben.button(BUTTON).click();
        atProvider(ben, "2", "<b>ben</b>@home.example", "Ben");
        assertThat(ben.page.getByRole(AriaRole.MAIN)).containsText("<b>ben</b>@home.example is not in a domain");
        ben.checkAccessibility();
        ben.role(AriaRole.LINK, "Go back").click();
        ben.button("I have an account").click();
        ben.button(BUTTON).click();
        atProvider(ben, "3", "ben@lab.example", "Ben");
        ben.awaitState("Live");
    }

    private void joinByInvitation(String link) {
        UserBrowser cem = stranger();
        cem.page.navigate(link);
        cem.button(BUTTON).click();
        atProvider(cem, "4", "cem@elsewhere.example", "Cem");
        assertThat(cem.button("Account: Cem")).isVisible();
    }

    private static void atProvider(UserBrowser person, String subject, String email, String name) {
        person.field("Subject").fill(subject);
        person.fill("Address", email, "Name", name);
        person.button("Continue").click();
    }

    private RunningServer serve(LocalProvider provider, String passwords) {
        RunningServer lab = new RunningServer(PackagedJar.command(
                        "serve",
                        "--port",
                        0,
                        "--data",
                        data,
                        "--oidc-issuer",
                        provider.issuer(),
                        "--oidc-client-id",
                        "anx")
                .with("ANX_OIDC_CLIENT_SECRET", LocalProvider.SECRET)
                .with("ANX_OIDC_DOMAINS", "other.example, lab.example")
                .with("ANX_OIDC_NAME", "Tide Lab")
                .with("ANX_PASSWORDS", passwords));
        provider.register(lab.url());
        return lab;
    }
}
