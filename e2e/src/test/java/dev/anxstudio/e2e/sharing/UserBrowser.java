package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.e2e.tools.Axe;
import org.assertj.core.api.Assertions;

/** One person's browser, used as they use it: by its labels, the mouse and the keys. */
final class UserBrowser {
    final Page page;

    UserBrowser(Page page) {
        this.page = page;
    }

    /** Goes to a shared project, and waits until edits flow. */
    UserBrowser open(String url) {
        page.navigate(url);
        awaitState("Live");
        return this;
    }

    void awaitState(String text) {
        assertThat(page.locator("header .sync-state")).hasText(text);
    }

    /** Waits until the recording can be played. */
    void awaitPicture() {
        page.waitForCondition(
                () -> Boolean.TRUE.equals(page.evaluate("() => document.querySelector('video')?.readyState >= 2")));
    }

    void goOffline() {
        page.context().setOffline(true);
        assertThat(page.locator("header .sync-state")).containsText("Offline");
    }

    void goOnline() {
        page.context().setOffline(false);
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    Locator field(String label) {
        return role(AriaRole.TEXTBOX, label);
    }

    Locator choice(String label) {
        return role(AriaRole.COMBOBOX, label);
    }

    /** The dialog on top. */
    Locator dialog() {
        return page.getByRole(AriaRole.DIALOG).last();
    }

    Locator panel() {
        return page.getByRole(AriaRole.TABPANEL);
    }

    /** Presses a button of the dialog on top. */
    void answer(String button) {
        dialog().getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    void pick(String menuItem) {
        page.getByRole(AriaRole.MENUITEM, new Page.GetByRoleOptions().setName(menuItem))
                .click();
    }

    void showTab(String name) {
        role(AriaRole.TAB, name).click();
    }

    /** Fills the fields whose labels begin like this, in pairs of label and text. */
    void fill(String... labelsAndTexts) {
        for (int i = 0; i < labelsAndTexts.length; i += 2) {
            page.getByLabel(labelsAndTexts[i]).fill(labelsAndTexts[i + 1]);
        }
    }

    /** Selects the clip at this place in the order of the recording, counted from 0, and shows it in the inspector. */
    void select(int index) {
        showTab("List");
        panel().locator("textarea").nth(index).focus();
        page.keyboard().press("Escape");
        showTab("Clip");
    }

    Locator description() {
        return field("Description");
    }

    /** Waits until the List tab has these texts. */
    void awaitClips(String... texts) {
        showTab("List");
        Locator rows = panel().locator("textarea");
        assertThat(rows).hasCount(texts.length);
        for (int i = 0; i < texts.length; i++) {
            assertThat(rows.nth(i)).hasValue(texts[i]);
        }
    }

    /** Asserts that axe-core finds nothing in what shows now, in either theme. */
    void checkAccessibility() {
        Assertions.assertThat(Axe.violations(page)).isEmpty();
    }
}
