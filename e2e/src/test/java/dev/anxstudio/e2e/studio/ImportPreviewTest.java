package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.e2e.Workbooks;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ImportPreviewTest extends StudioCase {
    @Test
    void aDoubtfulTableIsSettledInAPreview() throws IOException {
        String table =
                "start_frame;end_frame;Кто;Реплика\n25;100;Анна;Паром уходит в девять.\n125;250;Борис;Возьми пальто.\n";
        studio.drop(Files.write(folder.resolve("log.csv"), table.getBytes(Charset.forName("windows-1251"))));
        Locator dialog = studio.page.getByRole(AriaRole.DIALOG);
        assertThat(dialog.getByText("Enter how many frames")).isVisible();
        assertThat(dialog.getByLabel("Encoding")).hasValue("windows-1251");

        dialog.getByLabel("Rate, per second").fill("25");
        dialog.getByLabel("Кто").selectOption("participant");
        assertThat(dialog.getByRole(AriaRole.ROW).last()).containsText("00:00:10.000Борис");
        dialog.getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName("Import"))
                .click();
        studio.awaitSaved();

        assertThat(Files.readString(studio.export("CSV")))
                .startsWith("\uFEFF")
                .contains(",Анна,1,4,,Паром уходит в девять.");
    }

    @Test
    void aClearWorkbookAsksNothing() throws IOException {
        studio.open(Files.write(folder.resolve("log.xlsx"), Workbooks.withOneClip()));
        assertThat(studio.clips()).singleElement().asString().contains("1.5", "Grüße");
    }
}
