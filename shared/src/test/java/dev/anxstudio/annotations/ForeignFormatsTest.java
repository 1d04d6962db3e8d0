package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ForeignFormatsTest {
    @Test
    void eachIsRefusedByName() {
        refused("CHAT", "@UTF8\n@Begin\n@Time Duration:\t10:05-10:45\n");
        refused("EDL", "TITLE: Ferry\n001  001  V  C  01:00:02:03 01:00:02:04 01:00:02:03 01:00:02:04\n");
        refused("SCC", "Scenarist_SCC V1.0\n\n00:00:01:00\t9420 9420\n");
        refused("MicroDVD", "{25}{80}The ferry leaves.\n");
        refused("MPL2", "[10][32]The ferry leaves.\n");
        refused("Transcriber", "<Trans><Episode/></Trans>");
        refused("SAMI", "<SAMI><BODY></BODY></SAMI>");
        refused("EXMARaLDA", "<basic-transcription/>");
        refused("FLEx", "<document><interlinear-text/></document>");
        refused("Label Studio", "[{\"annotations\": [{\"result\": []}]}]");
        refused("BORIS", "{\"behaviors_conf\": {}}");
        refused("without times", "{\"text\": \"Hello\"}");
        refused("JSON of an unknown kind", "[{\"at\": \"0:05\", \"say\": \"Hello\"}]");
        refused("PDF", "%PDF-1.4\n0:05 Hello\n");
        refused("Word", "PK\3\4....word/document.xml");
        refused(".xls", "\320\317\021\340\241\261\032\341");
        refused("EBU STL", "850STL25.01");
        refused("binary Praat", "ooBinaryFile\10TextGrid");
    }

    private static void refused(String name, String bytes) {
        assertThatThrownBy(() -> Reading.of(bytes.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContainingAll(name, "a format that is not read; ");
    }
}
