package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A teacher's collection, from making it to putting one student out. */
class ClassCollectionTest extends SharingCase {
    @Test
    void oneLinkLetsAClassIntoAFilteredListAndOneGuestIsRemoved() {
        Shared tides = project("High water");
        UserBrowser ada = browserOf(tides.owner());
        ada.page.navigate(server.url());
        assertThat(ada.page.locator(".listed .project-length")).hasText("0:08");
        assertThat(ada.choice("Sort by")).isHidden();
        ada.button("New collection").click();
        ada.field("Name").fill("Phonetics");
        ada.answer("Create");
        assertThat(ada.role(AriaRole.HEADING, "Phonetics")).isVisible();
        String id = ada.page.url().substring(ada.page.url().indexOf('=') + 1);
        for (int i = 10; i < 62; i++) {
            tides.owner()
                    .api()
                    .post(
                            "/api/projects?collection=" + id + "&title=Speaker+" + i,
                            "<cmml><clip start='0' end='" + 7 * i + "'/></cmml>")
                    .ok();
        }
        ada.choice("Collection").selectOption("none");
        assertThat(ada.page.locator(".listed")).hasCount(1);
        ada.button("Actions for Tides").click();
        ada.pick("Move to a collection");
        ada.dialog().getByLabel("Collection").selectOption(id);
        ada.answer("Move");
        assertThat(ada.page.getByText("No projects here.")).isVisible();
        ada.choice("Collection").selectOption(id);
        ada.choice("Sort by").selectOption("title asc");
        assertThat(ada.page.locator(".listed .project-name").first()).hasText("Speaker 10");
        ada.button("Next page").click();
        assertThat(ada.page.locator(".listed .project-name"))
                .hasText(new String[] {"Speaker 60", "Speaker 61", "Tides"});
        ada.checkAccessibility();
        ada.button("Share").click();
        ada.answer("Make a link");
        assertThat(ada.field("New guest link")).hasValue(Pattern.compile("#guest="));
        String link = ada.field("New guest link").inputValue();
        ada.answer("Close");

        UserBrowser student = stranger();
        student.page.navigate(link);
        student.fill("Your name", "Sam");
        student.button("Open the collection").click();
        student.page.getByLabel("Filter by title").fill("tid");
        assertThat(student.page.locator(".listed .project-news")).hasText(new String[] {"New"});
        student.role(AriaRole.LINK, "Tides").click();
        assertThat(student.page.locator("header .sync-state")).containsText("Live");

        ada.button("Share").click();
        ada.button("Remove: Sam").click();
        assertThat(student.page.locator("header .sync-state")).not().containsText("Live");
        student.page.navigate(link);
        assertThat(student.page.getByText("has removed you")).isVisible();
        ada.answer("Close");

        ada.button("Actions for this collection").click();
        ada.pick("Download annotations");
        Download download = ada.page.waitForDownload(() -> ada.answer("Download"));
        Assertions.assertThat(download.suggestedFilename()).isEqualTo("Phonetics.cmml.zip");
    }

    @Test
    void anAdministratorSetsAQuota() {
        account("Quentin");
        UserBrowser root = browserOf(new Account("root", administrator));
        root.page.navigate(server.url());
        root.page.locator("[aria-label^=Account]").click();
        root.pick("Storage");
        root.button("Quota: Quentin").click();
        root.field("Gigabytes").fill("0.5");
        root.answer("Save");
        assertThat(root.dialog()).containsText("of 500.0 MB");
    }
}
