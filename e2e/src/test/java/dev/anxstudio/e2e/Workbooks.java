package dev.anxstudio.e2e;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes Excel files. */
public final class Workbooks {
    private Workbooks() {}

    /** The least that is a workbook, with "Grüße" at 1.5 s. */
    public static byte[] withOneClip() throws IOException {
        Map<String, String> parts = Map.of(
                "xl/workbook.xml", "<workbook><sheet name='Log' r:id='a'/></workbook>",
                "xl/_rels/workbook.xml.rels", "<Relationship Id='a' Target='1.xml'/>",
                "xl/1.xml",
                        "<sheetData><row><c t='str'><v>Start</v></c><c t='str'><v>Text</v></c></row>"
                                + "<row><c><v>1.5</v></c><c t='str'><v>Grüße</v></c></row></sheetData>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
