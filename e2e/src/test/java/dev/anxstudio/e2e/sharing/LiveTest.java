package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** Two people in one project at the same time. */
class LiveTest extends SharingCase {

    @Test
    void twoPeopleTypeInOneTextAndEachKeepsTheirCaretAndTheirUndo() {
        Shared project = project("The Moon pulls", "Two bulges");
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        UserBrowser ben = browserOf(project.admit("Ben", "editor")).open(project.url());
        ada.select(0);
        ben.select(0);
        ada.description().press("End");
        ada.page.keyboard().type(" the");
        assertThat(ben.description()).hasValue("The Moon pulls the");

        ben.description().press("Home");
        ben.page.keyboard().type("Listen: ");
        assertThat(ada.description()).hasValue("Listen: The Moon pulls the");
        ada.page.keyboard().type(" sea");
        assertThat(ben.description()).hasValue("Listen: The Moon pulls the sea");
        ben.page.keyboard().type("now ");
        assertThat(ada.description()).hasValue("Listen: now The Moon pulls the sea");

        // How many steps his typing made depends on the pauses in it.
        ben.page.waitForCondition(() -> {
            ben.page.keyboard().press("Control+z");
            return !ben.description().inputValue().startsWith("Listen");
        });
        assertThat(ada.description()).hasValue("The Moon pulls the sea");
        assertThat(ada.description()).isFocused();
        project.awaitTexts("The Moon pulls the sea", "Two bulges");
    }

    @Test
    void aKeyPressedBeforeTheNextFrameKeepsWhatAnotherHasJustWritten() {
        Shared project = project("The Moon pulls");
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        ada.field("Project title").press("End");
        ada.page.evaluate("() => { window.requestAnimationFrame = () => 0; }");

        project.owner()
                .api()
                .patch(project.path(), Map.of("title", "Spring Tides"))
                .ok();

        assertThat(ada.field("Project title")).hasValue("Spring Tides");
        ada.page.keyboard().type(" turn");
        assertThat(ada.field("Project title")).hasValue("Spring Tides turn");
    }

    @Test
    void clipsThatAnotherAddsAboveLeaveTheListWhereItWas() {
        Shared project =
                project(IntStream.range(0, 60).mapToObj(i -> "Line " + i).toArray(String[]::new));
        UserBrowser ada = browserOf(project.owner()).open(project.url() + "&t=300");
        assertThat(ada.field("Playhead")).hasValue("00:05:00.000");
        ada.showTab("List");
        ada.panel().locator(".list-scroller").evaluate("list => list.scrollTop = 1200");
        ada.page.waitForCondition(
                () -> !ada.panel().locator("textarea").first().inputValue().equals("Line 0"));
        ada.panel().locator("textarea").nth(6).click();
        Locator typing = ada.page.locator(":focus");
        String text = typing.inputValue();
        double top = typing.boundingBox().y;

        project.owner()
                .api()
                .post(project.path() + "/clips", Map.of("start", 8.5, "end", 9, "text", "Inserted"))
                .ok();

        assertThat(ada.panel()).containsText("61 clips");
        assertThat(typing).hasValue(text);
        Assertions.assertThat(typing.boundingBox().y).isEqualTo(top);
    }

    @Test
    void oneSeesWhoIsHereAndFollowsThemUntilTakingOver() {
        Shared project = project("One", "Two", "Three");
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        UserBrowser ben = browserOf(project.admit("Ben", "editor")).open(project.url());
        Locator canvas = ada.page.locator(".surface canvas");
        assertThat(ada.button("2 here")).hasAttribute("title", "Ben");
        Object before = canvas.evaluate("canvas => canvas.toDataURL()");

        ben.select(2);
        ben.field("Playhead").fill("25");
        ben.page.keyboard().press("Enter");
        ada.page.waitForCondition(
                () -> !canvas.evaluate("canvas => canvas.toDataURL()").equals(before));
        assertThat(ada.field("Playhead")).hasValue("00:00:00.000");

        ada.button("2 here").click();
        ada.pick("Follow Ben");
        assertThat(ada.field("Playhead")).hasValue("00:00:25.000");
        assertThat(ada.description()).hasValue("Three");
        ada.checkAccessibility();
        // In a loop he plays for as long as the test takes.
        ben.page.keyboard().press("r");
        ben.button("Play").click();
        assertThat(ada.button("Pause")).isVisible();

        ada.button("Pause").click();
        assertThat(ada.button("Following Ben")).isHidden();
        assertThat(ben.button("Pause")).isVisible();
        ben.page.close();
        assertThat(ada.button("2 here")).isHidden();
    }

    @Test
    void aCommenterDiscussesButCannotEditAndAViewerOnlyReads() {
        Shared project = project("The Moon pulls");
        Account account = project.admit("Ben", "commenter");
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        UserBrowser ben = browserOf(account);
        ben.page.navigate(project.url());
        ben.awaitState("Live · Comments only");
        ben.select(0);
        assertThat(ben.description()).isDisabled();
        ben.button("default").dblclick();
        assertThat(ben.dialog()).isHidden();
        ben.page.keyboard().press("Control+h");
        ben.page.keyboard().type("Moon");
        assertThat(ben.button("Replace all")).isDisabled();
        ben.page.keyboard().press("Escape");

        ben.page.keyboard().press("c");
        ben.page.keyboard().type("Is <b>this</b> right?\n");
        ada.showTab("Comments");
        assertThat(ada.panel().locator(".thread"))
                .containsText(Pattern.compile("The Moon pulls[\\s\\S]*Ben[\\s\\S]*Is <b>this</b> right\\?"));
        ben.field("Reply").fill("I mean");
        ada.field("Reply").fill("It is.");
        ada.page.keyboard().press("Enter");
        assertThat(ben.panel()).containsText("It is.");
        ada.checkAccessibility();
        ada.button("Resolve").click();

        assertThat(ada.panel()).containsText("No open threads");
        assertThat(ben.button("Reopen")).isVisible();
        assertThat(ben.field("Reply")).isFocused();
        assertThat(ben.field("Reply")).hasValue("I mean");

        project.setRole(account, "viewer");
        ben.awaitState("Live · View only");
        assertThat(ben.field("New comment")).isHidden();
        assertThat(ben.button("Reopen")).isHidden();
    }

    @Test
    void theHistorySaysWhoChangedWhatAndRestoresANamedVersionAsANewEdit() {
        Shared project = project("The Moon pulls", "Two bulges");
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        UserBrowser ben = browserOf(project.admit("Ben", "editor")).open(project.url());
        ada.showTab("History");
        ben.select(1);
        ben.description().press("End");
        ben.page.keyboard().type(" rise");
        Locator latest = ada.panel().locator(".feed-entry").first();
        assertThat(latest).containsText("Ben");
        assertThat(latest.locator("ins")).hasText("rise");

        ada.button("Name this version").click();
        ada.page.keyboard().type("Sent for review\n");
        assertThat(latest).containsText("Sent for review");
        ben.button("Delete").click();
        assertThat(latest).containsText("Deleted clip Two bulges rise");
        ada.checkAccessibility();

        ada.button("Actions for this version: Sent for review").click();
        ada.pick("Restore this version");
        assertThat(ada.dialog()).containsText("1 clip comes back");
        ada.answer("Restore");

        ben.awaitClips("The Moon pulls", "Two bulges rise");
        assertThat(latest).containsText("Restore “Sent for review”");
        assertThat(ada.panel()).containsText("Deleted clip");
    }
}
