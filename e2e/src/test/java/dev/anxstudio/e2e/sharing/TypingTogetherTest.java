package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;

/** Two people in one field. */
class TypingTogetherTest extends SharingCase {
    private final Shared project = project("red boats sail", "");
    private final UserBrowser ada = browserOf(project.owner()).open(project.url());
    private final UserBrowser ben = browserOf(project.admit("Ben", "editor")).open(project.url());

    @Test
    void phrasesTypedAtOneSpotStayWholeAlsoThroughAnInputMethod() {
        ada.select(1);
        ben.select(1);
        ada.description().focus();
        ben.description().focus();
        ada.page.keyboard().type("t");
        assertThat(ben.description()).hasValue("t");
        String hers = "he theme then ";
        String his = "then the thesis";
        for (int i = 0; i < his.length(); i++) {
            ben.page.keyboard().type(his.substring(i, i + 1));
            ada.page.keyboard().type(hers.substring(Math.min(i, hers.length()), Math.min(i + 1, hers.length())));
        }
        assertThat(ada.description()).hasValue("the theme then then the thesis");
        assertThat(ben.description()).hasValue("the theme then then the thesis");
        Locator caret = ada.page.locator(".peer-caret");
        assertThat(caret).hasCSS("visibility", "visible");
        assertThat(caret).hasAttribute("data-name", "Ben");

        CDPSession method = ben.page.context().newCDPSession(ben.page);
        compose(method, "か");
        ada.page.keyboard().type("so ");
        project.awaitTexts("red boats sail", "the theme then so then the thesisか");
        compose(method, "かん");
        ben.page.keyboard().insertText("漢");
        assertThat(ben.description()).hasValue("the theme then so then the thesis漢");
        assertThat(ada.description()).hasValue("the theme then so then the thesis漢");
        assertThat(ada.button("1 conflict")).isHidden();
    }

    @Test
    void aConflictIsAboutItsWordsAndCanKeepBoth() {
        ben.goOffline();
        recolour(ada, "blue");
        recolour(ben, "green");
        ben.description().press("End");
        ben.page.keyboard().type(". It is windy.");
        project.awaitTexts("blue boats sail", "");
        ben.goOnline();

        assertThat(ada.description()).hasValue("green boats sail. It is windy.");
        ada.button("1 conflict").click();
        assertThat(ada.dialog().locator("ins")).hasText(new String[] {"green", "blue", "blue green"});
        ada.answer("Keep both");
        assertThat(ben.description()).hasValue("blue green boats sail. It is windy.");
    }

    @Test
    void typingGoesOnInTheHalfThatASplitGaveItsWords() {
        ben.select(0);
        ben.description().press("End");
        ben.page.keyboard().type(" far");
        ada.select(0);
        assertThat(ada.description()).hasValue("red boats sail far");
        ada.field("Playhead").fill("4.4");
        ada.field("Playhead").press("Enter");
        ada.button("Split").click();

        assertThat(ben.description()).hasValue("sail far");
        ben.page.keyboard().type(" away");
        project.awaitTexts("red boats", "sail far away", "");
    }

    private static void recolour(UserBrowser person, String colour) {
        person.select(0);
        person.description().press("Home");
        for (int i = 0; i < "red".length(); i++) {
            person.page.keyboard().press("Shift+ArrowRight");
        }
        person.page.keyboard().type(colour);
    }

    private static void compose(CDPSession method, String text) {
        JsonObject composition = new JsonObject();
        composition.addProperty("text", text);
        composition.addProperty("selectionStart", text.length());
        composition.addProperty("selectionEnd", text.length());
        method.send("Input.imeSetComposition", composition);
    }
}
