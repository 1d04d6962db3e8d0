package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;

/** Work that is done with no network, and what becomes of it. */
class OfflineEditingTest extends SharingCase {
    private final Shared project = project("The Moon pulls the sea", "Two bulges", "Tides turn");
    private final Account editor = project.admit("Ben", "editor");

    @Test
    void unsentEditsWaitForTheirAuthor() {
        UserBrowser browser = browserOf(editor).open(project.url());
        browser.goOffline();
        describe(browser, 0, "Ben wrote this");
        browser.awaitState("Offline · Edits waiting");
        assertThat(browser.page.locator(".save-state")).hasText("Saved");
        browser.page.navigate("about:blank");
        signIn(browser, project.owner());
        browser.goOnline();
        browser.page.navigate(server.url());
        browser.role(AriaRole.LINK, "Tides").first().click();

        assertThat(browser.page.getByText("Edits by Ben are waiting")).isVisible();
        assertThat(project.texts()).startsWith("The Moon pulls the sea");

        signIn(browser, editor);
        browser.page.reload();
        project.awaitTexts("Ben wrote this", "Two bulges", "Tides turn");
    }

    @Test
    void aLocalProjectThatIsGoneIsNotCalledPrivate() {
        UserBrowser person = stranger();
        person.page.navigate(server.url() + "/#project=abcde12345");

        assertThat(person.page.getByText("it was deleted, or made in another browser"))
                .isVisible();
    }

    @Test
    void offlineWorkOnBothSidesMergesEvenAfterTheTabWasClosed() {
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        UserBrowser ben = browserOf(editor).open(project.url());
        ada.goOffline();
        ben.goOffline();
        describe(ada, 0, "The full Moon pulls the sea");
        describe(ada, 1, "Two bulges of water");
        describe(ben, 0, "The Moon pulls the sea upwards");
        ben.select(2);
        ben.button("Delete").click();
        ben.awaitState("Offline · Edits waiting");
        assertThat(ben.page.locator(".save-state")).hasText("Saved");
        UserBrowser benLater = new UserBrowser(ben.page.context().newPage());
        ben.page.close();

        ada.goOnline();
        project.awaitTexts("The full Moon pulls the sea", "Two bulges of water", "Tides turn");
        benLater.goOnline();
        benLater.page.navigate(server.url());

        ada.awaitClips("The full Moon pulls the sea upwards", "Two bulges of water");
        benLater.role(AriaRole.LINK, "Tides").click();
        benLater.awaitClips("The full Moon pulls the sea upwards", "Two bulges of water");
        assertThat(ada.button("1 conflict")).isHidden();
    }

    @Test
    void editsThatCollideAreBothKeptForAChoice() {
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        UserBrowser ben = browserOf(editor).open(project.url());
        ben.goOffline();
        describe(ada, 0, "The Sun pulls the sea");
        ada.select(1);
        ada.button("Delete").click();
        describe(ben, 0, "The satellite pulls the sea");
        describe(ben, 1, "Two bulges of water");
        project.awaitTexts("The Sun pulls the sea", "Tides turn");
        ben.goOnline();

        assertThat(ben.button("2 conflicts")).isVisible();
        ada.button("2 conflicts").click();
        assertThat(ada.dialog().locator(".version:not(.both) p"))
                .hasText(new String[] {"The satellite pulls the sea", "The Sun pulls the sea", "Two bulges of water", ""
                });
        ada.checkAccessibility();
        ada.answer("Use this instead");
        assertThat(ben.button("1 conflict")).isVisible();
        ada.answer("Keep the clip");

        assertThat(ada.dialog()).isHidden();
        assertThat(ben.button("1 conflict")).isHidden();
        ben.awaitClips("The Sun pulls the sea", "Two bulges of water", "Tides turn");
    }

    @Test
    void editsThatTheServerRefusesOutlastAReloadAndCanBeSentAgain() {
        UserBrowser ben = browserOf(editor).open(project.url());
        ben.goOffline();
        describe(ben, 1, "Two bulges of water");
        project.setRole(editor, "viewer");
        ben.goOnline();
        assertThat(ben.button("Refused edits")).isVisible();
        assertThat(ben.description()).hasValue("Two bulges");
        assertThat(ben.page.locator(".save-state")).hasText("Saved");

        project.setRole(editor, "editor");
        ben.page.reload();
        ben.awaitState("Live");
        ben.button("Refused edits").click();
        assertThat(ben.dialog()).containsText("a viewer cannot change the project");
        assertThat(ben.dialog().locator("ins")).hasText("of water");
        ben.checkAccessibility();
        ben.answer("Send again");

        assertThat(ben.button("Refused edits")).isHidden();
        project.awaitTexts("The Moon pulls the sea", "Two bulges of water", "Tides turn");
    }

    private static void describe(UserBrowser person, int clip, String text) {
        person.select(clip);
        person.description().fill(text);
    }
}
