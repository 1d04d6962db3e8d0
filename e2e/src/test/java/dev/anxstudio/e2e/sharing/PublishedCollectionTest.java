package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.testing.SampleRecording;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A collection is published for signed-in people, and one of them follows a link into it. */
class PublishedCollectionTest extends SharingCase {
    @Test
    void aReaderIsLedToSignInAndBackToThePlayer() throws IOException {
        Account ada = account("Ada");
        String id = ada.api().post("/api/collections", Map.of("name", "Coasts")).string("id");
        String notes = SampleRecording.NOTES.replace(
                "</cmml>", "<clip track='private' start='1'><desc>A private moon</desc></clip></cmml>");
        for (String project :
                List.of(SampleRecording.project(ada.api(), notes), ada.api().newProject(SampleProject.CMML))) {
            ada.api().put(project + "/collection", Map.of("collection", id)).ok();
        }
        UserBrowser owner = browserOf(ada);
        owner.page.setViewportSize(390, 700);
        owner.page.navigate(server.url() + "/#collection=" + id);
        assertThat(owner.button("Actions for this collection")).isInViewport();
        assertThat(owner.page.locator(".start .app-bar")).hasCSS("height", "46px");
        owner.button("Actions for this collection").click();
        owner.pick("Publish");
        owner.dialog().getByLabel("Signed-in people").check();
        owner.answer("Publish");
        assertThat(owner.dialog()).containsText("projects are not published.");
        owner.dialog().getByText("Publish all").click();
        assertThat(owner.dialog()).containsText("Tracks that go public");
        owner.dialog().getByLabel("private").uncheck();
        owner.checkAccessibility();
        owner.answer("Publish");
        assertThat(owner.dialog()).containsText("A talk: The project's media has not been uploaded");
        assertThat(owner.dialog()).containsText("projects is not published.");
        owner.checkAccessibility();
        String link = owner.dialog().getByText("Open the page").getAttribute("href");
        owner.page.navigate(link);
        owner.checkAccessibility();
        String recording = owner.page.locator(".cards a").first().getAttribute("href");

        UserBrowser reader = stranger();
        reader.page.navigate(recording + "#moon");
        reader.fill("Username", account("Ben").username(), "Password", PASSWORD);
        reader.button("Sign in").click();
        assertThat(reader.page).hasURL(recording + "#moon");
        reader.page.waitForFunction(
                "() => document.querySelector('anx-player')?.activeClips?.some(clip => clip.id === 'moon')");
        reader.page.evaluate(
                "() => { const player = document.querySelector('anx-player'); player.muted = true; player.play(); }");
        reader.page.waitForFunction("() => document.querySelector('anx-player').currentTime > 2.3");
        reader.role(AriaRole.LINK, "Coasts").click();
        reader.page.getByLabel("Search this collection").fill("moon");
        reader.page.keyboard().press("Enter");
        assertThat(reader.page.locator("h1")).containsText("for “moon” in Coasts");
        assertThat(reader.page.locator("main")).not().containsText("private");
    }
}
