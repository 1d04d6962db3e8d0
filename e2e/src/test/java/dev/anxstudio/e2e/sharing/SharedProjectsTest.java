package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.anxstudio.e2e.tools.StaticHost;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A project's way to the server, and its life there. */
class SharedProjectsTest extends SharingCase {
    private static final Path SAMPLE = StaticHost.SITE.resolve("sample/tides.mp4");

    @Test
    void sharingMovesAProjectAndResumesItsUploadAfterABreakAndAReload() throws IOException {
        Account owner = account("Ada");
        Account member = account("Ben");
        UserBrowser ada = browserOf(owner);
        List<String> offsets = new ArrayList<>();
        AtomicBoolean broken = new AtomicBoolean(true);
        ada.page.route("**/uploads/*", route -> {
            String offset = route.request().headers().get("upload-offset");
            if (broken.get() && !offset.equals("0")) {
                route.abort();
            } else {
                offsets.add(offset);
                route.resume();
            }
        });
        ada.page.navigate(server.url());
        ada.button("Try the sample").click();
        ada.button("Share").click();
        assertThat(ada.dialog()).containsText("of media");
        ada.answer("Share");
        ada.choice("Add a member").selectOption(member.username());
        ada.answer("Add");
        assertThat(ada.choice("Role: Ben")).hasValue("editor");
        assertThat(ada.page.locator(".transfer")).containsText("Paused at 35%");
        UserBrowser ben = browserOf(member)
                .open(ada.field("Address, for those with access").inputValue());
        assertThat(ben.page.getByLabel("Player")).containsText("tides.mp4 is not on the server yet");

        ada.page.navigate(server.url());
        assertThat(ada.page.getByText("Nothing here yet")).isVisible();
        broken.set(false);
        ada.role(AriaRole.LINK, "How tides work").click();

        ben.awaitPicture();
        String id = ben.page.url().substring(ben.page.url().indexOf('=') + 1);
        Assertions.assertThat(owner.api()
                        .get("/api/projects/" + id + "/media/tides.mp4")
                        .ok()
                        .bytes())
                .isEqualTo(Files.readAllBytes(SAMPLE));
        Assertions.assertThat(offsets).doesNotHaveDuplicates().hasSizeGreaterThan(1);
    }

    @Test
    void aDraftOfTheSourceMovesAlongAndStillMergesWithEditsMadeSinceItBegan() {
        UserBrowser ada = browserOf(account("Ada"));
        ada.page.navigate(server.url());
        byte[] notes = "<cmml><clip start='1'><desc>One</desc></clip><clip start='3'><desc>Two</desc></clip></cmml>"
                .getBytes(StandardCharsets.UTF_8);
        ada.page.getByLabel("Open media").setInputFiles(new FilePayload("notes.cmml", "text/x-cmml", notes));
        ada.showTab("Source");
        Locator source = ada.field("CMML source");
        source.fill(source.inputValue().replace("Two", "Deux"));
        ada.select(0);
        ada.description().fill("Un");

        ada.button("Share").click();
        ada.answer("Share");
        ada.awaitState("Live");
        ada.answer("Close");
        ada.showTab("Source");
        ada.button("Apply").click();

        ada.awaitClips("Un", "Deux");
    }

    @Test
    void aRecordingPlaysFromTheServerWhileItDownloadsAndFromTheBrowserAfterwards() throws IOException {
        Shared project = project("The Moon pulls");
        String hash = project.owner()
                .api()
                .put(project.path() + "/media/tides.mp4", Files.readAllBytes(SAMPLE))
                .string("hash");
        UserBrowser ada = browserOf(project.owner());
        List<Route> held = new ArrayList<>();
        ada.page.route("**/media/" + hash, route -> {
            if (held.add(route) && held.size() > 1) {
                route.resume();
            }
        });
        ada.open(project.url() + "&t=20");
        ada.awaitPicture();
        assertThat(ada.page.locator(".transfer")).containsText("Downloading 0%");
        assertThat(ada.page.locator("video")).hasAttribute("src", Pattern.compile("/media/tides.mp4$"));

        ada.page.waitForCondition(() -> !held.isEmpty());
        held.get(0).resume();

        assertThat(ada.page.locator("video")).hasAttribute("src", Pattern.compile("^blob:"));
        ada.page.waitForCondition(() -> Boolean.TRUE.equals(
                ada.page.locator("video").evaluate("video => Math.round(video.currentTime) === 20")));
        assertThat(ada.page.locator(".transfer")).isHidden();
    }

    @Test
    void aRecordingThatWasReplacedOnTheServerIsOfferedInPlaceOfOnesOwn() throws IOException {
        Shared project = project("The Moon pulls");
        String media = project.path() + "/media/tides.mp4";
        byte[] sample = Files.readAllBytes(SAMPLE);
        project.owner().api().put(media, sample).ok();
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        assertThat(ada.page.locator("video")).hasAttribute("src", Pattern.compile("^blob:"));
        ada.role(AriaRole.LINK, "All projects").click();
        byte[] padded = ByteBuffer.allocate(sample.length + 8)
                .put(sample)
                .putInt(8)
                .put("free".getBytes(StandardCharsets.US_ASCII))
                .array();
        project.owner().api().put(media, padded).ok();

        ada.role(AriaRole.LINK, "Tides").click();
        ada.button("Use the server's").click();

        String sizeHere = "video => fetch(video.src).then(file => file.blob()).then(file => file.size, gone => 0)";
        ada.page.waitForCondition(
                () -> ada.page.locator("video").evaluate(sizeHere).equals(padded.length));
        assertThat(ada.button("Use the server's")).isHidden();
    }

    @Test
    void publishingGivesAPageThatShowsLaterEditsOnlyWhenAsked() throws IOException {
        Shared project = project("The Moon pulls");
        project.owner()
                .api()
                .put(project.path() + "/media/tides.mp4", Files.readAllBytes(SAMPLE))
                .ok();
        ApiClient visitor = new ApiClient(server.url());
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        ada.button("Publish").click();
        ada.page.getByLabel("Name in the address").fill("tides");
        ada.answer("Publish");
        assertThat(ada.field("Link")).hasValue(server.url() + "/p/tides");
        assertThat(ada.field("Embed code")).hasValue(Pattern.compile("<anx-player"));
        ada.checkAccessibility();
        ada.answer("Close");
        ada.select(0);
        ada.description().fill("Selenic attraction");
        project.awaitTexts("Selenic attraction");

        ada.button("Publish").click();
        assertThat(ada.dialog()).containsText("Published, without the latest edits");
        Assertions.assertThat(visitor.get("/p/tides").ok().text()).contains("The Moon pulls");
        ada.answer("Publish changes");
        assertThat(ada.dialog()).containsText("Published, and up to date");
        Assertions.assertThat(visitor.get("/p/tides").ok().text()).contains("Selenic attraction");
        Assertions.assertThat(visitor.get("/p/tides/poster").header("Content-Type"))
                .isEqualTo("image/jpeg");
        ada.answer("Unpublish");
        assertThat(ada.dialog()).containsText("Not published");
        Assertions.assertThat(visitor.get("/p/tides").status()).isEqualTo(404);
    }

    @Test
    void aSearchFromTheStartPageOpensAPrivateProjectAtTheClip() {
        Shared project = project("The Moon pulls", "Syzygy makes spring tides");
        Await.until(
                "the clip is found",
                () -> project.owner().api().get("/api/search?q=syzygy").text().contains("spring"));
        UserBrowser ada = browserOf(project.owner());
        ada.page.navigate(server.url());

        ada.page.getByRole(AriaRole.SEARCHBOX).fill("syzygy");
        ada.page.keyboard().press("Enter");
        ada.page.locator("a[href*='#project=']").first().click();

        assertThat(ada.field("Playhead")).hasValue("00:00:10.000");
    }

    @Test
    void theListRenamesDuplicatesTrashesAndBringsBack() {
        Shared project = project("The Moon pulls");
        UserBrowser ada = browserOf(project.owner());
        ada.page.navigate(server.url());
        act(ada, "Tides", "Rename");
        ada.field("Title").fill("Spring <tides>");
        ada.answer("Rename");
        act(ada, "Spring <tides>", "Duplicate");
        ada.answer("Duplicate");
        act(ada, "Spring <tides> (copy)", "Move to trash");
        assertThat(ada.button("Trash (1)")).isVisible();
        ada.checkAccessibility();
        act(ada, "Spring <tides>", "Move to trash");

        ada.button("Trash (2)").click();
        ada.answer("Bring back: Spring <tides> (copy)");
        ada.answer("Delete for good: Spring <tides>");
        ada.answer("Delete for good");
        assertThat(ada.page.getByText("The trash is empty.")).isVisible();
        ada.answer("Close");

        project.owner().api().get(project.path()).problem(404);
        ada.role(AriaRole.LINK, "Spring <tides> (copy)").click();
        ada.awaitClips("The Moon pulls");
    }

    @Test
    void onAStaticHostShareExplainsItselfAndCommentsStillWork() {
        try (StaticHost host = StaticHost.serving(StaticHost.SITE)) {
            UserBrowser ada = stranger();
            ada.page.navigate(host.url(""));
            ada.button("Try the sample").click();
            ada.button("Share").click();
            assertThat(ada.dialog()).containsText("Sharing needs a server");
            ada.answer("Close");

            ada.showTab("Comments");
            ada.field("New comment").fill("Check the German");
            ada.button("Comment").click();
            assertThat(ada.panel().locator(".thread")).containsText("Check the German");
            ada.role(AriaRole.LINK, "All projects").click();
            assertThat(ada.role(AriaRole.LINK, "How tides work")).isVisible();
            assertThat(ada.button("Sign in")).isHidden();
            assertThat(ada.role(AriaRole.LINK, "Public recordings")).isHidden();
            ada.page.getByPlaceholder("Search clips").fill("MOON");
            ada.page.getByPlaceholder("Search clips").press("Enter");
            assertThat(ada.page.locator(".found-clips a").first()).containsText("Moon");
        }
    }

    private static void act(UserBrowser person, String title, String action) {
        person.button("Actions for " + title).click();
        person.pick(action);
    }
}
