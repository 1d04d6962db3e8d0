package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.e2e.tools.TransientText;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.RunningServer;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How people get in, and how they are put out. */
class AccessTest extends SharingCase {

    @Test
    void aGuestEditsUntilTheLinkIsRevokedAndKeepsWhatTheyDidOffline() {
        Shared project = project("The Moon pulls");
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        ada.button("Share").click();
        ada.field("Whom it is for").fill("Reviewers");
        ada.choice("Guests may").selectOption("editor");
        ada.answer("Make a link");
        assertThat(ada.dialog()).containsText("Editor · 0 guests · Until");
        String link = ada.field("New guest link").inputValue();
        ada.checkAccessibility();
        UserBrowser present = guest(link, "Gil");
        UserBrowser away = guest(link, "Hal");
        present.select(0);
        present.description().fill("The Moon pulls hard");
        project.awaitTexts("The Moon pulls hard");
        away.awaitClips("The Moon pulls hard");
        away.goOffline();
        away.select(0);
        away.description().fill("The Moon pulls hard on the sea");

        ada.answer("Revoke: Reviewers");
        assertThat(ada.dialog()).containsText("everyone who came by it is put out");
        ada.answer("Revoke");

        present.awaitState("No access");
        assertThat(present.description()).isDisabled();
        present.page.navigate(link);
        assertThat(present.page.getByRole(AriaRole.MAIN)).containsText("This link has expired or was revoked");
        away.goOnline();
        assertThat(away.page.getByRole(AriaRole.ALERT).first())
                .containsText("Your latest edits have not reached the server");
        away.button("Keep a copy").click();
        assertThat(away.field("Project title")).hasValue("Tides (my copy)");
        away.awaitClips("The Moon pulls hard on the sea");
        Assertions.assertThat(project.texts()).containsExactly("The Moon pulls hard");
    }

    @Test
    void theFirstAdministratorInvitesSomeoneAndResetsTheirPassword(@TempDir Path data) {
        try (RunningServer fresh = PackagedJar.serve(data)) {
            UserBrowser ada = stranger();
            join(ada, fresh.setupLink(), "Ada");
            ada.button("Account: Ada").click();
            ada.pick("People");
            ada.answer("Make an invitation");
            UserBrowser ben = stranger();
            join(ben, ada.field("One-time link").inputValue(), "Ben");
            ada.answer("Close");
            ada.button("Account: Ada").click();
            ada.pick("People");
            ada.answer("Reset password: Ben");

            ben.page.navigate(ada.field("One-time link").inputValue());
            ben.fill("New password", "another horse", "The same again", "another house");
            ben.button("Set password").click();
            assertThat(ben.page.getByRole(AriaRole.ALERT)).hasText("The two passwords differ.");
            ben.checkAccessibility();
            ben.fill("The same again", "another horse");
            ben.button("Set password").click();
            assertThat(ben.button("Account: Ben")).isVisible();
            Map<String, String> credentials = Map.of("username", "ben", "password", "another horse");
            ApiClient script = new ApiClient(fresh.url());
            script.post("/api/session", credentials).ok();
            script.get("/api/projects").ok();

            ada.choice("Standing: Ben").selectOption("disabled");
            ada.checkAccessibility();
            Await.until("Ben is put out", () -> script.get("/api/projects").status() == 401);
            ben.page.reload();
            assertThat(ben.button("Sign in")).isVisible();
        }
    }

    @Test
    void anAddressAsksForSigningInAndSigningOutLeavesNoCopy() {
        Shared project = project("One", "Two");
        UserBrowser ada = stranger();
        ada.page.navigate(project.url() + "&t=12.5");
        ada.fill("Username", project.owner().username(), "Password", "a wrong guess");
        ada.button("Sign in").click();
        assertThat(ada.page.getByRole(AriaRole.ALERT)).hasText("The username or the password is wrong.");
        ada.fill("Password", PASSWORD);
        ada.page.keyboard().press("Enter");
        assertThat(ada.field("Playhead")).hasValue("00:00:12.500");

        ada.button("Account: Ada").click();
        TransientText.await(ada.page, "#toasts", "You are signed out.", () -> ada.pick("Sign out"));

        assertThat(ada.page.getByText("Nothing here yet")).isVisible();
    }

    @Test
    void oneMakesAndRevokesATokenAndChangesOnesPassword() {
        Account account = account("Ada");
        UserBrowser ada = browserOf(account);
        ada.page.navigate(server.url());
        ada.button("Account: Ada").click();
        ada.pick("API tokens");
        ada.field("What it is for").fill("Nightly export");
        ada.page.keyboard().press("Enter");
        ApiClient script =
                new ApiClient(server.url()).withToken(ada.field("New token").inputValue());
        script.get("/api/projects").ok();
        ada.answer("Revoke: Nightly export");
        assertThat(ada.page.getByText("You have no tokens.")).isVisible();
        script.get("/api/projects").problem(401);
        ada.answer("Close");

        ada.button("Account: Ada").click();
        ada.pick("Change password");
        ada.fill("Current password", PASSWORD, "New password", "another horse", "The same again", "another horse");
        ada.answer("Change password");

        assertThat(ada.dialog()).isHidden();
        new ApiClient(server.url())
                .post("/api/session", Map.of("username", account.username(), "password", "another horse"))
                .ok();
    }

    private UserBrowser guest(String link, String name) {
        UserBrowser guest = stranger();
        guest.page.navigate(link);
        guest.fill("Your name", name);
        Assertions.assertThat(guest.page.url()).doesNotContain(ApiClient.secretOf(link));
        guest.button("Open the project").click();
        guest.awaitState("Live");
        return guest;
    }

    private static void join(UserBrowser person, String link, String name) {
        person.page.navigate(link);
        person.fill("Your name", name, "Username", name, "New password", PASSWORD, "The same again", PASSWORD);
        person.button("Create account").click();
        assertThat(person.button("Account: " + name)).isVisible();
    }
}
