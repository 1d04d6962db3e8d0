package dev.anxstudio.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A short recording with notes, made once for all the tests of publishing. */
public final class SampleRecording {
    public static final String NOTES = """
            <cmml lang="en"><stream><import src="talk.mp4"/></stream>
            <head><title>Tides &amp; &lt;/script&gt;&lt;b&gt;currents</title>
            <meta name="description" content="How the sea moves"/></head>
            <clip id="intro" start="0" title="Opening"><a href="javascript:alert(1)">Click</a><desc>Welcome aboard</desc></clip>
            <clip id="moon" start="npt:2" end="npt:3"><a href="#intro">Back</a><img src="moon.png" alt="The moon"/><desc>The Moon pulls</desc></clip>
            <clip track="speech" start="4"><caption><p>Low water &lt;i&gt;follows</p></caption></clip>
            </cmml>""";

    private static Path folder;

    private SampleRecording() {}

    /** Holds {@code talk.mp4} and {@code talk.ogv}: five seconds, with a keyframe every 1.2 s. The MP4 is too large to be served from memory. */
    public static synchronized Path media(String extension) throws IOException {
        if (folder == null) {
            folder = Files.createDirectories(ScratchFolders.folder("publishing"));
            String sources = "-f lavfi -i testsrc2=s=320x180:r=25:d=5 -f lavfi -i sine=d=5 -g 30 ";
            Ffmpeg.make(
                    folder.resolve("talk.mp4"),
                    sources + "-c:v libx264 -preset veryfast -crf 6 -pix_fmt yuv420p -c:a aac");
            Ffmpeg.make(folder.resolve("talk.ogv"), sources + "-c:v libtheora -c:a libvorbis");
        }
        return folder.resolve("talk." + extension);
    }

    /** A new project with the notes and the MP4. */
    public static String project(ApiClient owner, String notes) throws IOException {
        String project = owner.newProject(notes);
        owner.put(project + "/media/talk.mp4", Files.readAllBytes(media("mp4"))).ok();
        return project;
    }

    /** Publishes a project, and returns the path of its page. */
    public static String publish(ApiClient owner, String project, String visibility) {
        return "/p/"
                + owner.put(project + "/publication", Map.of("visibility", visibility))
                        .string("slug");
    }
}
