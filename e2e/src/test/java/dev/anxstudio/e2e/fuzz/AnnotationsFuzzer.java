package dev.anxstudio.e2e.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.cmml.CmmlPackets;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Repair;
import dev.anxstudio.document.Validation;
import dev.anxstudio.e2e.Workbooks;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Timestamp;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Any annotation file. What is read must also be repaired and be written in every format. */
public final class AnnotationsFuzzer {
    private static final String SAMPLE = """
            <!DOCTYPE cmml [<!ENTITY who "Joe">]><cmml lang="en">
            <stream basetime="1" utc="20030601T120000Z"><import src="a.ogg#t=1/2"><param name="n" value="v"/></import></stream>
            <head><title>&who;</title><meta name="vtt.region" content="id:r"/><style type="text/css">p {}</style></head>
            <clip id="a" start="npt:1" end="smpte-25:00:00:05:10"><a href="x">link</a><img src="i.png"/><desc>=1 &amp; "2"</desc></clip>
            <clip track="b" start="clock:20030601T120002Z"><caption><p start="3" end="4">
            <span title="Ana" class="c" style="font-style: italic; color: red">one</span><br/><![CDATA[<two>]]></p></caption></clip>
            <clip track="c" class="point" start="9"/></cmml>""";

    private static final String DEPENDENT_TIERS = """
            <ANNOTATION_DOCUMENT><TIME_ORDER><TIME_SLOT TIME_SLOT_ID="1" TIME_VALUE="10"/><TIME_SLOT TIME_SLOT_ID="2"/>
            <TIME_SLOT TIME_SLOT_ID="3" TIME_VALUE="90"/></TIME_ORDER><TIER TIER_ID="a"><ANNOTATION>
            <ALIGNABLE_ANNOTATION ANNOTATION_ID="a" TIME_SLOT_REF1="1" TIME_SLOT_REF2="2"/></ANNOTATION><ANNOTATION>
            <REF_ANNOTATION ANNOTATION_ID="b" ANNOTATION_REF="a" PREVIOUS_ANNOTATION="c"/></ANNOTATION></TIER></ANNOTATION_DOCUMENT>""";

    /** The formats that no writer makes, and those that have more to read than their writer makes. */
    private static final List<String> FROM_OTHER_PROGRAMS = List.of(
            "{\"segments\":[{\"start\":1,\"end\":2.5,\"text\":\"a b\",\"speaker\":\"A\",\"words\":[{\"word\":\"a\",\"start\":1,\"end\":2},{\"word\":\"b\"}]}]}",
            "{\"systeminfo\":\"\",\"transcription\":[{\"offsets\":{\"from\":0,\"to\":9},\"text\":\"a\",\"tokens\":[{\"text\":\" a\",\"offsets\":{\"from\":0,\"to\":9}}]}]}",
            "Detected language: English\n[00:00.000 --> 00:03.200] (speaker 0) a\n",
            "[V4 Styles]\nStyle: S,Arial,20,255\n[Events]\nDialogue: 0,0:00:01.00,0:00:02.00,S,A,0,0,0,,{\\a6\\k9\\pos(1,2)}a\\N{\\p1}m 0\n",
            "<tt ttp:frameRate='25' ttp:tickRate='9'><head><style xml:id='s' tts:color='rgb(1,2,3)'/></head><body timeContainer='seq'>"
                    + "<p begin='00:00:01:05' dur='9t' style='s'>a<br/><span begin='2f' xml:lang='de'>b</span></p></body></tt>",
            "0:00:01.000,0:00:03.200\na\n",
            "[offset:+5]\n[00:01.00][00:09.00]a <00:02.00>b\n",
            "FILE \"a\" WAVE\nTRACK 01 AUDIO\nTITLE \"a\"\nINDEX 01 02:13:37\n",
            "CHAPTER01=00:00:01.000\nCHAPTER01NAME=a\n",
            ";FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/1000\nSTART=0\nEND=9\ntitle=a\\\nb\n",
            "<Chapters><EditionEntry><ChapterAtom><ChapterTimeStart>0:01</ChapterTimeStart></ChapterAtom></EditionEntry></Chapters>",
            "SPEAKER r 1 0.5 2.7 <NA> <NA> s <NA> <NA>\n",
            "r 1 0.5 0.3 a 0.9\nr 2 0.8 0.5 b\n",
            "WEBVTT\nX-TIMESTAMP-MAP=MPEGTS:9,LOCAL:00:00.000\n\nWEBVTT\nX-TIMESTAMP-MAP=MPEGTS:99\n\n00:01.000 --> 00:02.000\na\n");

    private static final List<String> TABLES = List.of(
            "start\tend\ttext\n0\t3200\tПаром уходит.\n",
            "Ana\tAna\t00:00:01.500\t1.5\t00:00:04.250\t4.25\t00:00:02.750\t2.75\tone\n",
            "Begin Time - msec\tEnd Time - msec\tAna\tBen\n1500\t2000\tone\n",
            "Time,FPS,Subject,Behavior,Status\n1,25,Fox,dig,START\n2,25,Fox,dig,STOP\n",
            "Record In,Record Out,Name\n01:00:02;03,01:00:03;00,one\n",
            "Ana Lee  0:03\none\n\nBen Cho  0:09\ntwo\n");

    private AnnotationsFuzzer() {}

    public static void main(String[] arguments) throws IOException {
        Document document = Cmml.read(SAMPLE, new Problems());
        Path folder = Path.of(arguments[0]);
        Files.writeString(folder.resolve("sample"), SAMPLE);
        Files.writeString(folder.resolve("utf-16"), "0:01 one", StandardCharsets.UTF_16);
        Files.writeString(folder.resolve("tiers"), DEPENDENT_TIERS);
        Files.writeString(folder.resolve("first"), Cmml.write(document, CmmlVersion.V1_0, new Problems()));
        for (int i = 0; i < FROM_OTHER_PROGRAMS.size(); i++) {
            Files.writeString(folder.resolve("other-" + i), FROM_OTHER_PROGRAMS.get(i));
        }
        for (int i = 0; i < TABLES.size(); i++) {
            Files.writeString(folder.resolve("table-" + i), TABLES.get(i), Charset.forName("windows-1251"));
        }
        Files.write(folder.resolve("workbook"), Workbooks.withOneClip());
        for (AnnotationFormat format : AnnotationFormats.all()) {
            Files.write(folder.resolve(format.name()), format.write(document, WriteOptions.DEFAULT, new Problems()));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Problems problems = new Problems();
        Document repaired;
        try {
            CmmlPackets.readClip(input, Timestamp.parse("1"), Location.NONE, problems);
            CmmlPackets.readHeaders(List.of(input), Location.NONE, problems);
            Document document = AnnotationFormats.read(input, "", problems);
            AnnotationFormat format = AnnotationFormats.all()
                    .get(input.length % AnnotationFormats.all().size());
            repaired = Repair.apply(document, problems);
            format.write(document, WriteOptions.DEFAULT, problems);
            assertThat(Validation.check(repaired)).noneMatch(Validation.Finding::violation);
        } catch (InputException refused) {
            return;
        }
        Problems again = new Problems();
        Document read = Cmml.read(Cmml.write(repaired, CmmlVersion.V3_1, new Problems()), again);
        assertThat(again.list()).noneMatch(Problem::violation);
        assertThat(read.clips()).hasSameSizeAs(repaired.clips());
    }
}
