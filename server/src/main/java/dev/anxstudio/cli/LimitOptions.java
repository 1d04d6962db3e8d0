package dev.anxstudio.cli;

import dev.anxstudio.server.http.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The server's limits, as options. */
final class LimitOptions {
    private static final long MAX_BODY_BYTES = 1L << 30;

    @Option(
            names = "--max-upload",
            paramLabel = "BYTES",
            defaultValue = "${env:ANX_MAX_UPLOAD:-100G}",
            converter = Size.class,
            description = "The largest media file (default: ${DEFAULT-VALUE}).")
    private long uploadBytes;

    @Option(
            names = "--disk-reserve",
            paramLabel = "BYTES",
            defaultValue = "${env:ANX_DISK_RESERVE:-256M}",
            converter = Size.class,
            description = "The disk space that uploads leave free (default: ${DEFAULT-VALUE}).")
    private long reserveBytes;

    @Option(
            names = "--max-body",
            paramLabel = "BYTES",
            defaultValue = "${env:ANX_MAX_BODY:-32M}",
            converter = Size.class,
            description = "The largest annotation file or edit (default: ${DEFAULT-VALUE}).")
    private long bodyBytes;

    @Option(
            names = "--max-clips",
            paramLabel = "N",
            defaultValue = "${env:ANX_MAX_CLIPS:-200000}",
            converter = Count.class,
            description = "Clips in a project (default: ${DEFAULT-VALUE}).")
    private int clips;

    @Option(
            names = "--max-comments",
            paramLabel = "N",
            defaultValue = "${env:ANX_MAX_COMMENTS:-20000}",
            converter = Count.class,
            description = "Comments in a project (default: ${DEFAULT-VALUE}).")
    private int comments;

    @Option(
            names = "--max-connections",
            paramLabel = "N",
            defaultValue = "${env:ANX_MAX_CONNECTIONS:-500}",
            converter = Count.class,
            description = "Live connections to a project (default: ${DEFAULT-VALUE}).")
    private int connections;

    @Option(
            names = "--max-rate",
            paramLabel = "N",
            defaultValue = "${env:ANX_MAX_RATE:-2000}",
            converter = Count.class,
            description = "API requests a second from one person (default: ${DEFAULT-VALUE}).")
    private int requestsPerSecond;

    @Option(
            names = "--max-sign-ins",
            paramLabel = "N",
            defaultValue = "${env:ANX_MAX_SIGN_INS:-10}",
            converter = Count.class,
            description = "Failed sign-ins a minute from an address or to an account (default: ${DEFAULT-VALUE}).")
    private int signInsPerMinute;

    @Option(
            names = "--trash-days",
            paramLabel = "N",
            defaultValue = "${env:ANX_TRASH_DAYS:-30}",
            converter = Count.class,
            description = "Days that a project stays in the trash (default: ${DEFAULT-VALUE}).")
    private int trashDays;

    Limits limits() {
        return new Limits(
                uploadBytes,
                reserveBytes,
                (int) Math.min(bodyBytes, MAX_BODY_BYTES),
                clips,
                comments,
                connections,
                requestsPerSecond,
                signInsPerMinute,
                trashDays);
    }

    /** Bytes, or with K, M, G or T that many times 1024, 1024² and so on. */
    static final class Size implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            if (!text.matches("(?i)[0-9]{1,18}|[0-9]{1,6}[KMGT]")) {
                throw new TypeConversionException("'" + text + "' is not a size such as 500M or 20G");
            }
            int unit = "KMGT".indexOf(Character.toUpperCase(text.charAt(text.length() - 1))) + 1;
            return Long.parseLong(unit == 0 ? text : text.substring(0, text.length() - 1)) << (10 * unit);
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-9][0-9]{0,8}")) {
                throw new TypeConversionException("'" + text + "' is not a whole number from 1 to 999999999");
            }
            return Integer.valueOf(text);
        }
    }
}
