package dev.anxstudio.text;

import dev.anxstudio.io.ByteWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the legacy encoding of a text. Each candidate decodes it, and is charged for each character beyond ASCII about
 * the bits by which that would surprise a reader of its languages. Windows-1252 starts ahead, so a few accents stay Western.
 */
public final class CodePageDetector {
    public static final String WESTERN = "windows-1252";

    private static final int SAMPLE_BYTES = 16_000;
    private static final String PUNCTUATION = "\u00A0«»“”„‘’–—…•·°€£§©®™¿¡№ºª½×´،؟؛";
    private static final String SIGNS = "µ±²³¼¾÷¢¥";
    private static final String WITHIN_WORDS = "\u00A0’–—…´";
    private static final String FINAL_FORMS = "ςךםןףץة";
    private static final double UNLIKELY = 16;
    private static final double INVALID = 30;

    /** Each language's letters beyond ASCII, or its commonest characters, the most frequent first. */
    private static final List<String> WEST = List.of(
            "éàèêçôùîâûïëœ", "üäößé", "óíáéñúü", "ãçéáíóêõúàâô", "àèùòéì", "äåöé", "åøæé", "áðíóþæöúéý", "äõüöšž");

    private static final List<String> CENTRAL =
            List.of("łęąóżśćńź", "íáěéřžýčšůúňťď", "áíýčžéúšľťôňäďó", "áéöőóüíúű", "čšžćđ", "ăîşţâ");
    private static final List<String> CYRILLIC = List.of(
            "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ",
            "оаниівтерсклудмпязьбгчйхцжюшєїщфґ",
            "аоеитнрсвлкдпмзяъубгчжцшщйхфюјљњћђџ");
    private static final List<String> GREEK = List.of("αοτεινσρπκμυηλςίόάέδγήωύχθφώβξζψϊΐ");
    private static final List<String> JAPANESE = List.of("日人一大年本中出時行見言分上生私何今来前思事");
    private static final List<String> KOREAN =
            List.of("이다는에의하고을가지한서로기은도니사를리어시나자아대있그인수해요게것정들라일보만없거내면습했안우말제주세까네야저왜무여오전상");
    private static final String HAN = "的一是不了在人有我他她你中大上到子和地出道也年得就那要下以生自去之家可好天能都小多然心想看起本用所行事知在什很今明早九十";

    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate(WESTERN, 0, Script.LATIN, WEST),
            new Candidate("windows-1250", 8, Script.LATIN, CENTRAL),
            new Candidate("ISO-8859-2", 10, Script.LATIN, CENTRAL),
            new Candidate("windows-1254", 8, Script.LATIN, List.of("ıüşçğöâİ")),
            new Candidate("windows-1257", 12, Script.LATIN, List.of("ėšųįžąūčę", "āēīšūņļžķčģ")),
            new Candidate("windows-1251", 6, Script.ALPHABET, CYRILLIC),
            new Candidate("KOI8-R", 9, Script.ALPHABET, CYRILLIC),
            new Candidate("KOI8-U", 11, Script.ALPHABET, CYRILLIC),
            new Candidate("IBM866", 12, Script.ALPHABET, CYRILLIC),
            new Candidate("ISO-8859-5", 14, Script.ALPHABET, CYRILLIC),
            new Candidate("windows-1253", 8, Script.ALPHABET, GREEK),
            new Candidate("ISO-8859-7", 10, Script.ALPHABET, GREEK),
            new Candidate("windows-1255", 9, Script.ALPHABET, List.of("יוהאלמתרבשנעדחכםקפסןזגטצךףץ")),
            new Candidate("windows-1256", 8, Script.ALPHABET, List.of("اليمنورتبهعدأكفةسقحجإشىصطخذضزثغءئآظؤپچگکژ")),
            new Candidate(
                    "windows-874",
                    12,
                    Script.ALPHABET,
                    List.of("านร่อกเ้งมัยลวีทดตสิไะบคหปแจพขชใุู็ืโำึผถ์ซศษญณธภฟๆฉฝ๊ฮ")),
            new Candidate("Shift_JIS", 9, Script.SHIFT_JIS, JAPANESE),
            new Candidate("windows-31j", 10, Script.SHIFT_JIS, JAPANESE),
            new Candidate("EUC-JP", 12, Script.EUC_JP, JAPANESE),
            new Candidate("GBK", 9, Script.GB, List.of(HAN + "这个们来为国说时会着过学对里后么没还发现开点请见话吗谢样")),
            new Candidate("Big5", 9, Script.BIG5, List.of(HAN + "這個們來為國說時會著過學對裡後麼沒還發現開點請見話嗎謝樣")),
            new Candidate("EUC-KR", 9, Script.HANGUL, KOREAN),
            new Candidate("windows-949", 10, Script.HANGUL, KOREAN));

    /** A way of writing. Those of East Asia have the lead bytes of the characters that their standard counts as common. */
    private enum Script {
        LATIN(0, 0),
        ALPHABET(0, 0),
        SHIFT_JIS(0x89, 0x97),
        EUC_JP(0xB0, 0xCF),
        GB(0xB0, 0xD7),
        BIG5(0xA4, 0xC5),
        HANGUL(0xB0, 0xC8);

        final int firstLead;
        final int lastLead;

        Script(int firstLead, int lastLead) {
            this.firstLead = firstLead;
            this.lastLead = lastLead;
        }
    }

    /** {@code handicap} is what it is charged at the outset, for being rarer. */
    private record Candidate(String name, int handicap, Script script, List<String> languages) {}

    private record Rating(String name, String text, double cost) {}

    private CodePageDetector() {}

    /** The encodings that give different texts, the likeliest first; never empty. */
    public static List<String> rank(byte[] bytes, CodePages pages) {
        byte[] sample = sample(bytes);
        List<Rating> ratings = new ArrayList<>();
        for (Candidate candidate : CANDIDATES) {
            String text = candidate.name.equals(WESTERN)
                    ? TextDecoder.western(sample, false)
                    : pages.decode(sample, candidate.name);
            if (text != null) {
                ratings.add(new Rating(candidate.name, text, candidate.handicap + cost(text, candidate, pages)));
            }
        }
        ratings.sort((a, b) -> Double.compare(a.cost, b.cost));
        Set<String> texts = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (Rating rating : ratings) {
            if (texts.add(rating.text)) {
                names.add(rating.name);
            }
        }
        return names;
    }

    /** The first words that have bytes beyond ASCII. No encoding here has a space or a digit within a character. */
    private static byte[] sample(byte[] bytes) {
        byte[] sample = new byte[SAMPLE_BYTES];
        int size = 0;
        int word = 0;
        boolean wanted = false;
        for (int i = 0; i <= bytes.length && size < SAMPLE_BYTES; i++) {
            if (i < bytes.length && (bytes[i] < 0 || bytes[i] > '9')) {
                wanted |= bytes[i] < 0;
                continue;
            }
            if (wanted) {
                int count = Math.min(i - word, SAMPLE_BYTES - size - 1);
                System.arraycopy(bytes, word, sample, size, count);
                size += count;
                sample[size++] = (byte) (i + 1 < bytes.length && bytes[i] == ' ' && bytes[i + 1] < 0 ? ' ' : '\n');
            }
            word = i + 1;
            wanted = false;
        }
        return Arrays.copyOf(sample, size);
    }

    private static double cost(String text, Candidate candidate, CodePages pages) {
        boolean[] common = commonCharacters(candidate, pages);
        double least = Double.MAX_VALUE;
        for (String language : candidate.languages) {
            double cost = 0;
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                char before = i > 0 ? text.charAt(i - 1) : ' ';
                char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
                if (c == Strings.REPLACEMENT || (c >= 0x80 && c < 0xA0)) {
                    cost += INVALID;
                } else if (c >= 0x80 && SIGNS.indexOf(c) >= 0 && !Ascii.isLetter(i > 1 ? text.charAt(i - 2) : ' ')) {
                    cost += 6;
                } else if (c >= 0x80 && PUNCTUATION.indexOf(c) >= 0) {
                    boolean inWord = Character.isLetter(before) && Character.isLetter(after) && common.length == 0;
                    cost += c == '’' ? 3 : inWord && WITHIN_WORDS.indexOf(c) < 0 ? UNLIKELY : 6;
                    cost += candidate.script == Script.LATIN && before >= 0x80 && after >= 0x80 ? 5 : 0;
                } else if (c >= 0x80 && common.length > 0) {
                    cost += wideCost(c, language, common) + (Ascii.isLetter(before) || Ascii.isLetter(after) ? 4 : 0);
                    // Of these scripts, only Korean has spaces between its words.
                    cost += after == ' ' && candidate.script != Script.HANGUL ? 5 : 0;
                } else if (c >= 0x80) {
                    cost += letterCost(c, before, after, language, candidate.script == Script.LATIN);
                }
            }
            least = Math.min(least, cost);
        }
        return least;
    }

    private static double letterCost(char c, char before, char after, String language, boolean latin) {
        int rank = Math.max(language.indexOf(c), language.indexOf(Character.toLowerCase(c)));
        double cost = latin ? 2.5 + rank * 0.3 : 3.2 + rank * (language.length() > 50 ? 0.1 : 0.17);
        if (rank < 0) {
            cost = latin && Character.isLetter(c) && c != 'ƒ' ? 9 : UNLIKELY;
        }
        if (Character.isUpperCase(c)) {
            cost += Character.isLowerCase(before)
                    ? 10
                    : Character.isUpperCase(before) ? 0.1 : Character.isUpperCase(after) ? 1 : 2;
        } else if (Character.isUpperCase(before) && before >= 0x80 && Character.isUpperCase(after)) {
            cost += 3;
        }
        if (latin) {
            // Accented letters stand among plain ones.
            int apart = (before >= 0x80 ? 1 : 0) + (Ascii.isLetter(before) || Ascii.isLetter(after) ? 0 : 1);
            return cost + apart * (rank < 0 ? 3 : 1) + (isOutOfPlace(c, before, after) ? 5 : 0);
        }
        boolean misplaced = FINAL_FORMS.indexOf(c) >= 0 && Character.isLetter(after);
        return cost + (misplaced || Ascii.isLetter(before) || Ascii.isLetter(after) ? 9 : 0);
    }

    /** Western letters where no Western language puts them, but where Turkish or Slavic ones with their bytes stand. */
    private static boolean isOutOfPlace(char c, char before, char after) {
        return (c == 'þ' && Character.isLetter(before))
                || (c == 'ì' && Character.isLetter(after))
                || ((c == 'è' || c == 'æ') && "aeiou".indexOf(after) >= 0);
    }

    private static double wideCost(char c, String language, boolean[] common) {
        if (c >= 'ぁ' && c <= 'ー') {
            return JAPANESE.contains(language) ? 6.5 : UNLIKELY;
        } else if ("\u3000、。，！？：「」『』（）".indexOf(c) >= 0) {
            return 5;
        }
        return language.indexOf(c) >= 0 ? 7.5 : common[c] ? 12.5 : 19;
    }

    /** Empty for an encoding of single bytes. */
    private static boolean[] commonCharacters(Candidate candidate, CodePages pages) {
        Script script = candidate.script;
        if (script.firstLead == 0) {
            return new boolean[0];
        }
        ByteWriter pairs = new ByteWriter();
        int firstTrail = script == Script.SHIFT_JIS || script == Script.BIG5 ? 0x40 : 0xA1;
        for (int lead = script.firstLead; lead <= script.lastLead; lead++) {
            for (int trail = firstTrail; trail < 0xFF; trail++) {
                pairs.u8(lead).u8(trail).u8(' ');
            }
        }
        boolean[] common = new boolean[Character.MAX_VALUE + 1];
        for (char c : Objects.requireNonNull(pages.decode(pairs.toBytes(), candidate.name))
                .toCharArray()) {
            common[c] = true;
        }
        return common;
    }
}
