package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.text.Strings;
import java.util.List;

/** The two of iTunes's tags that bear on the media: the cover picture, and the encoder's delay. */
final class ItunesTags {
    private static final int MAX_DIGITS = 16;

    private final List<Box> tags;

    ItunesTags(Box moov) {
        Box meta = moov.find("udta", "meta");
        Box list = meta == null ? null : meta.after(4).find("ilst");
        tags = list == null ? List.of() : list.children();
    }

    void warnOfCover(Problems problems) {
        for (Box tag : tags) {
            if (tag.type().equals("covr")) {
                Omissions.leaveOut(tag.location(), "the cover picture", problems);
            }
        }
    }

    /** What Apple's encoders write in place of an edit list for their sound; {@link EditList#NONE} without it. */
    EditList gaplessEdit() {
        for (Box tag : tags) {
            Box name = tag.type().equals("----") ? tag.find("name") : null;
            Box data = name == null ? null : tag.find("data");
            if (name != null && data != null && ByteReader.matches(name.bytes(), 4, "iTunSMPB")) {
                ByteReader text = data.after(8).read(64);
                // In hexadecimal: nothing, the delay, the padding, and the samples between them.
                List<String> fields = Strings.words(text.text(text.remaining()));
                return fields.size() < 4 ? EditList.NONE : new EditList(0, hex(fields.get(1)), hex(fields.get(3)), 1);
            }
        }
        return EditList.NONE;
    }

    /** 0 for anything that is no plausible count of samples. */
    private static long hex(String digits) {
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            int digit = "0123456789ABCDEF0123456789abcdef".indexOf(digits.charAt(i));
            value = value << 4 | (digit & 15);
            if (digit < 0 || i == MAX_DIGITS || value > Ticks.MAX) {
                return 0;
            }
        }
        return value;
    }
}
