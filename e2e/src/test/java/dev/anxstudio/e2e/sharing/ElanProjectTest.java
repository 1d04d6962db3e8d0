package dev.anxstudio.e2e.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.testing.Corpus;
import dev.anxstudio.testing.Subprocess;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Node;

/** An ELAN project comes in, is edited by two people, and goes back. */
class ElanProjectTest extends SharingCase {
    @Test
    void anUtteranceIsMovedAndSplitWhileAColleagueGlossesIt(@TempDir Path folder) throws Exception {
        Account owner = account("Ada");
        Shared project = new Shared(
                owner,
                owner.api()
                        .newProject(Files.readString(
                                Path.of(getClass().getResource("tiers.eaf").toURI()))));
        UserBrowser ada = browserOf(owner).open(project.url());
        UserBrowser ben = browserOf(project.admit("Ben", "editor")).open(project.url());

        // Offline, so that neither has seen the other's edit.
        ben.goOffline();
        row(ben, "ge@A", "MORN.3SG").fill("MORNING");
        row(ada, "tx@A", "Good morning").press("Escape");
        ada.page.keyboard().press("Shift+S");
        ada.field("Shift by").fill("-0.5");
        ada.answer("OK");
        ada.field("Playhead").fill("1.25");
        ada.field("Playhead").press("Enter");
        ada.page.keyboard().press("s");
        ben.goOnline();
        row(ada, "ge@A", "MORNING");

        ada.button("Export").click();
        ada.pick("ELAN");
        Path eaf = folder.resolve("tiers.eaf");
        ada.page
                .waitForDownload(ada.dialog().getByRole(AriaRole.BUTTON).last()::click)
                .saveAs(eaf);

        Node root = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(eaf.toFile());
        assertThat(query(root, "count(//TIER[@PARENT_REF])")).isEqualTo("10");
        assertThat(query(root, "count(//TIER[@TIER_ID='tx@A']/ANNOTATION)")).isEqualTo("2");
        assertThat(utteranceOfGloss(root, "GOOD.3SG")).isEqualTo("500 1250");
        assertThat(utteranceOfGloss(root, "MORNING")).isEqualTo("1250 2000");
        if (!System.getenv().getOrDefault("ANX_CORPUS", "").isEmpty()) {
            Subprocess.of("xmllint", "--noout", "--nonet", "--schema", Corpus.path("eaf/EAFv3.0.xsd"), eaf)
                    .run()
                    .ok();
        }
    }

    /** Waits for the List's field that has this text. */
    private static Locator row(UserBrowser person, String track, String text) {
        person.showTab("List");
        person.choice("Show track").selectOption(track);
        Locator fields = person.panel().locator("textarea");
        String find = "(fields, text) => fields.findIndex(field => field.value === text)";
        person.page.waitForCondition(() -> (int) fields.evaluateAll(find, text) >= 0);
        return fields.nth((int) fields.evaluateAll(find, text));
    }

    /** Follows a gloss to its word, and that to its utterance, whose times it gives. */
    private static String utteranceOfGloss(Node root, String gloss) throws XPathExpressionException {
        String word = "//REF_ANNOTATION[@ANNOTATION_ID=//*[ANNOTATION_VALUE='" + gloss + "']/@ANNOTATION_REF]";
        String utterance = "//ALIGNABLE_ANNOTATION[@ANNOTATION_ID=" + word + "/@ANNOTATION_REF]";
        String time = "//TIME_SLOT[@TIME_SLOT_ID=" + utterance + "/@TIME_SLOT_REF%d]/@TIME_VALUE";
        return query(root, time.formatted(1)) + " " + query(root, time.formatted(2));
    }

    private static String query(Node root, String path) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate(path, root);
    }
}
