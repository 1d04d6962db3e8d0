package dev.anxstudio.annotations;

import java.util.List;

/** A file of each format that is only read, or that has more to read than its writer makes. */
final class ReaderSamples {
    static final String WHISPER_X = """
            {"segments": [
              {"start": 1.0, "end": 3.0, "text": " In 2014 we left.", "speaker": "A", "avg_logprob": NaN, "words": [
                {"word": "In", "start": 0.8, "end": 1.4}, {"word": "2014"},
                {"word": "we", "start": 2.0, "end": 2.6}, {"word": "left.", "start": 2.5, "end": 3.4}]},
              {"start": 2.5, "end": 4.0, "text": "Yes.", "speaker": "B", "words": [{"word": "Yes.", "start": 3, "end": 3}]},
              {"start": 2.9, "end": 5.0, "text": "So.", "speaker": "A", "words": [{"word": "So."}]}],
             "language": "en"}""";
    static final String WHISPER_API = """
            {"task": "transcribe", "language": "german", "text": "Ja. Nein.",
             "words": [{"word": "Ja", "start": 0, "end": 1.1}, {"word": "Nein", "start": 0.9, "end": 2}],
             "segments": [{"start": 0, "end": 1, "text": " Ja."}, {"start": 1, "end": 2, "text": " Nein."}]}""";
    static final String WHISPER_CPP = """
            {"systeminfo": "AVX = 1", "result": {"language": "en"}, "transcription": [
              {"offsets": {"from": 500, "to": 3200}, "text": " The ferry.", "tokens": [
                {"text": "[_BEG_]", "offsets": {"from": 0, "to": 0}}, {"text": " The", "offsets": {"from": 500, "to": 900}},
                {"text": " fer", "offsets": {"from": 900, "to": 1500}}, {"text": "ry", "offsets": {"from": 1500, "to": 2000}},
                {"text": ".", "offsets": {"from": 2000, "to": 2100}}, {"text": "[_TT_160]"}]}]}""";
    static final String CONSOLE = """
            Detected language: English
            [00:00.000 --> 00:03.200]  The ferry leaves at nine.
            [01:00:03.200 --> 01:00:07.400]  (speaker 1) Bring a coat.
            """;
    static final String ASS = """
            [Script Info]
            Title: Ferry
            [V4+ Styles]
            Format: Name, PrimaryColour, Italic, Alignment
            Style: Default,&H00FFFFFF,0,2
            Style: Song,&H0000FFFF,-1,8
            [Events]
            Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
            Dialogue: 0,0:00:01.00,0:00:03.20,Default,Ana,0,0,0,,{\\an8\\pos(1,2)\\i1}The ferry{\\i0} leaves\\Nat nine.
            Comment: 0,0:00:03.00,0:00:04.00,Default,,0,0,0,,check this line
            Dialogue: 1,0:00:04.00,0:00:07.40,Song,Ben,0,0,0,,{\\k40}Well, {\\k300\\i0}bring a coat
            """;
    static final String TTML = """
            <tt:tt xmlns:tt="http://www.w3.org/ns/ttml" ttp:frameRate="25" ttp:tickRate="10000000" xml:lang="en">
            <tt:head><ttm:title>Ferry</ttm:title><tt:style xml:id="a" tts:fontStyle="italic"/><tt:style xml:id="b" style="a"/></tt:head>
            <tt:body><tt:div begin="10s" end="20s">
              <tt:p begin="00:00:01:05" dur="20000000t">The <tt:span style="b">ferry</tt:span> <tt:br/>
                leaves</tt:p>
              <tt:p begin="8000ms" end="1m">Late</tt:p></tt:div>
            <tt:div xml:lang="de" timeContainer="seq"><tt:p dur="50f">Eins</tt:p>
              <tt:p><tt:span begin="1s" end="2s">Zwei</tt:span> <tt:span begin="2s" end="3s">Drei</tt:span></tt:p></tt:div>
            </tt:body></tt:tt>""";
    static final String SBV = "0:00:01.000,0:00:03.200\nThe ferry,\nat nine.\n\n0:00:04.000,0:00:07.400\nA coat.\n";
    static final String LRC =
            "[ti:Ferry]\n[offset:+500]\n[00:01.00]One <00:02.00>two\n[00:04.00][01:20.00]Coat\n[00:08.00]\n";
    static final String PODCAST = """
            {"version": "1.2.0", "title": "Ferry", "author": "Ana", "chapters": [
              {"startTime": 0, "title": "Opening", "img": "a.png", "url": "https://example.org/"},
              {"startTime": 133.5, "endTime": 140, "title": "Harbour", "toc": false, "location": {"name": "Quay"}}]}""";
    static final String CUE = """
            TITLE "Ferry"
            FILE "ferry.wav" WAVE
              TRACK 01 AUDIO
                TITLE "Opening"
                INDEX 01 00:00:00
              TRACK 02 AUDIO
                INDEX 00 02:11:00
                INDEX 01 02:13:15
            """;
    static final String OGM =
            "CHAPTER01=00:00:00.000\nCHAPTER01NAME=Opening\nCHAPTER02=00:02:13.000\nCHAPTER02NAME=A=B\n";
    static final String FFMETADATA =
            ";FFMETADATA1\ntitle=Ferry\n[CHAPTER]\nTIMEBASE=1/1000\nSTART=0\nEND=133000\ntitle=A\\=B\\\nC\n";
    static final String MATROSKA = """
            <Chapters><EditionEntry><ChapterAtom><ChapterTimeStart>00:00:05.000000000</ChapterTimeStart>
            <ChapterDisplay><ChapterString>Opening</ChapterString></ChapterDisplay>
            <ChapterAtom><ChapterTimeStart>00:00:06</ChapterTimeStart><ChapterDisplay><ChapterString>Inner</ChapterString>
            </ChapterDisplay></ChapterAtom></ChapterAtom></EditionEntry></Chapters>""";
    static final String RTTM =
            "SPEAKER rec 1 0.500 2.700 <NA> <NA> spk0 <NA> <NA>\nSPEAKER rec 1 3.9 3.5 <NA> <NA> spk1 <NA> <NA>\n";
    static final String CTM = "rec 1 0.50 0.30 the 0.98\nrec 1 0.80 0.50 ferry 0.91\n";
    static final String HLS = """
            WEBVTT
            X-TIMESTAMP-MAP=MPEGTS:900000,LOCAL:00:00:00.000

            00:00:01.000 --> 00:00:07.000
            First

            WEBVTT
            X-TIMESTAMP-MAP=MPEGTS:900000,LOCAL:00:00:00.000

            00:00:01.000 --> 00:00:07.000
            First
            WEBVTT
            X-TIMESTAMP-MAP=LOCAL:00:00:00.000,MPEGTS:1800000

            00:00:00.500 --> 00:00:02.000
            Second
            """;

    static final List<String> ALL = List.of(
            WHISPER_X,
            WHISPER_API,
            WHISPER_CPP,
            CONSOLE,
            ASS,
            TTML,
            SBV,
            LRC,
            PODCAST,
            CUE,
            OGM,
            FFMETADATA,
            MATROSKA,
            RTTM,
            CTM,
            HLS);

    private ReaderSamples() {}
}
