package dev.anxstudio.media.advice;

import java.util.ArrayList;
import java.util.List;

/** The ffmpeg command that makes a file readable. It keeps every track, and encodes anew only those that need it. */
public final class FfmpegCommand {
    /** Browsers decode only 4:2:0, which needs an even size. */
    private static final String EVEN_420 = "'pad=ceil(iw/2)*2:ceil(ih/2)*2,format=yuv420p'";

    /** {@code V} is video that is no cover picture, and a question mark allows that there is none. */
    private static final String ALL_MEDIA = " -map '0:V?' -map '0:a?'";

    private final List<Boolean> videoCopied = new ArrayList<>();
    private final List<Boolean> audioCopied = new ArrayList<>();
    private String inputOptions = "";
    private String otherTracks = "";

    /** Adds the file's next track of a kind. A kind of which none is added is encoded anew, if the file has it. */
    public void add(boolean video, boolean copied) {
        (video ? videoCopied : audioCopied).add(copied);
    }

    /** Has the track of this kind that was added last encoded anew. */
    public void encodeLast(boolean video) {
        List<Boolean> tracks = video ? videoCopied : audioCopied;
        if (!tracks.isEmpty()) {
            tracks.set(tracks.size() - 1, false);
        }
    }

    /** Keeps subtitles and attachments too; {@code codec} is {@code copy} for subtitles that Matroska can hold. */
    public void keepSubtitles(String codec) {
        otherTracks = " -map '0:s?' -map '0:t?' -c:s " + codec;
    }

    /** For a container that stores no presentation times. */
    public void generateTimes() {
        inputOptions = "-fflags +genpts ";
    }

    /** The command that writes Matroska, which holds any tracks. */
    public String toMatroska(String file) {
        StringBuilder options = new StringBuilder(ALL_MEDIA).append(otherTracks);
        if (!videoCopied.contains(true)) {
            options.append(" -c:v libx264 -crf 18 -vf " + EVEN_420);
        } else {
            options.append(" -c:v copy");
            for (int i = 0; i < videoCopied.size(); i++) {
                options.append(
                        videoCopied.get(i) ? "" : " -c:v:" + i + " libx264 -crf 18 -filter:v:" + i + " " + EVEN_420);
            }
        }
        if (!audioCopied.contains(true)) {
            options.append(" -c:a flac");
        } else {
            options.append(" -c:a copy");
            for (int i = 0; i < audioCopied.size(); i++) {
                options.append(audioCopied.get(i) ? "" : " -c:a:" + i + " flac");
            }
        }
        return line(inputOptions, file, options.toString(), "mkv");
    }

    /** For a file of one sound track; {@code codec} is {@code flac} or {@code copy}. */
    public static String toSound(String file, String codec, String extension) {
        return line("", file, " -map 0:a -c:a " + codec, extension);
    }

    public static String decrypting(String file) {
        return line("-decryption_key KEY ", file, ALL_MEDIA + " -map '0:s?' -c copy", "mp4");
    }

    private static String line(String before, String file, String options, String extension) {
        String output = (file.endsWith("mended." + extension) ? "mended-2." : "mended.") + extension;
        return "ffmpeg " + before + "-i " + shellWord(file) + options + " " + output;
    }

    /** The file's name as a shell reads it. ffmpeg takes what comes before a colon for a protocol. */
    private static String shellWord(String file) {
        String name = file.indexOf(':') >= 0 && !file.contains("://") ? "file:" + file : file;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean plain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '-' && c <= '9') || c == '_';
            if (!plain) {
                return "'" + name.replace("'", "'\\''") + "'";
            }
        }
        return name.isEmpty() ? "INPUT" : name;
    }
}
