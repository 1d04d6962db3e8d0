package dev.anxstudio.annotations.textgrid;

/** Praat spells a special character as a backslash and two others, and shows the character. */
final class Trigraphs {
    /** After each space, the two characters and what they stand for. */
    private static final String TABLE = """
             !d¡ "l“ "p″ "r” '1ˈ '2ˌ '^\u0301 'a' 'p′ +-± +v\u031F --– ->→ -^\u0304 -h\u00AD -m− -v\u0320 ..⋯ .3∴\
             .c· .fˑ /d∕ 0^\u030A 0v\u0325 3v\u0339 9+\u05E2 9-ʢ 9eʕ :-÷ :^\u0308 :fː :v\u0324 <-← <<« <=⇐ <>↔ <_≤\
             =/≠ =3≡ =>⇒ =~≅ >>» >_≥ ?+\u05D0 ?-ʡ ?d¿ ?gʔ A"Ä A'Á A;Ą A^Â A`À AeÆ AlΑ AoÅ At∀ A~Ã B+\u05D1 BeΒ\
             C%\u05E5 C'Ć C+\u05E6 C,Ç C<Č CiΧ D+\u05D3 D-Đ D<Ď DeΔ Dv\u033B E"Ë E'É E;Ę E<Ě E^Ê E`È EpΕ Er∃ EtΗ FIﬁ\
             FLﬂ FiΦ G+\u05D2 G<Ǧ G^ʛ GaΓ H+\u05D4 I"Ï I'Í I^Î I`Ì IoΙ J+\u05D9 K%\u05DA K+\u05DB KaΚ L+\u05DC L/Ł\
             LaΛ Lp£ M%\u05DD M+\u05DE MuΜ N%\u05DF N'Ń N+\u05E0 N<Ň N^\u0306 NuΝ Nv\u032A N~Ñ O"Ö O'Ó O.ʘ O/Ø O:Ő\
             O^Ô O`Ò Oeɶ OmΩ OnΟ O|∅ O~Õ P%\u05E3 P+\u05E4 PiΠ PsΨ Q+\u05E7 R+\u05E8 R<Ř RoΡ S'Ś S+\u05E1 S<Š SS§\
             SiΣ T(\u0318 T)\u0319 T+\u05EA T<Ť TM™ T^\u031D TaΤ TeΘ ThÞ Tt⊥ Tv\u031E U"Ü U'Ú U:Ű U^Û U`Ù UoŮ UpΥ\
             Uv\u033A V+\u05D5 Vr√ W+\u05E9 X+\u05D7 XiΞ Y"Ÿ Y'Ý Y+\u05D8 Y=¥ Z!Ż Z'Ź Z+\u05D6 Z<Ž ZeΖ [f[ ]f] ^#⇑\
             ^9ˁ ^?ˀ ^Gᶭ ^Hʱ ^Mᵚ ^Nᵑ ^Yᶣ ^^\u0302 ^fᶠ ^gˠ ^hʰ ^jʲ ^lˡ ^mᵐ ^nⁿ ^sˢ ^wʷ ^xˣ ^yʸ ^|↑ _#⇓ _u‿ _|↓\
             `^\u0300 a"ä a'á a;ą a^â a_ª a`à abɒ aeæ alα an∧ aoå apʼ asɑ atɐ ayɒ a~ã b^ɓ bcʙ beβ bfβ bs\\ bu• c'ć\
             c,ç c/¢ c<č c=⊂ cE\u05B5 ccɕ cfχ ciχ cl♣ cn\u031A co© ctɔ cu¤ cv\u031C d-đ d.ɖ d<ď d^ɗ dd∂ deδ dg° dhð\
             di♦ dq\u05BC e"ë e'é e-ɘ e;ę e<ě e=∈ e^ê e`è efɛ epε eq⇔ erɜ etη eu€ f.ɽ f2ϕ f5❀ fdƒ ffɸ fhɾ fiφ g<ǧ\
             g^ɠ gaγ gcɢ gfɣ gsɡ h-ħ hI\u05B4 hO\u05B9 h^ɦ hcʜ he♥ hjɧ hr˞ hsʊ htɥ i"ï i'í i-ɨ i^î i`ì icɪ idɿ in∫\
             ioι irʅ j-ɟ j^ʄ jcʝ kaκ kbɞ l-ɬ l.ɭ l/ł laλ lcʟ li\u0361 lzɮ l~ɫ mjɱ mlɰ mtɯ muμ n'ń n.ɳ n<ň ncɴ ngŋ\
             ni∩ njɲ no¬ nuν nv\u032F n~ñ o"ö o'ó o+⊕ o-ɵ o/ø o2ϖ o:ő o^ô o_º o`ò oc∝ oeœ omω onο oo∞ or∨ ox⊗ o~õ\
             pA\u05B7 pf☞ piπ psψ qA\u05B8 qU\u05BB r.ɻ r<ř rcʀ re® rhɤ riʁ rlɺ roρ rtɹ s'ś s.ʂ s2ς s<š sE\u05B6 sUוּ\
             shʃ siσ sp♠ srɚ ssß su∑ swə t.ʈ t2ϑ t<ť tSʧ taτ teθ tfθ thþ tm™ tsʦ u"ü u'ú u-ʉ u:ű u^û u`ù un_ uoů upυ\
             uu∪ vOוֹ v^\u030C vsʋ vtʌ wtʍ x^\u033D xiξ xx× y"ÿ y'ý ycʏ ytʎ z!ż z'ź z.ʐ z<ž zcʑ zeζ zhʒ |-ǂ |1ǀ |2ǁ\
             |f| |v\u0329 ||¶ ~<\u0334 ~^\u0303 ~v\u0330 ~~≈\
            \s""";

    private Trigraphs() {}

    static String decode(String text) {
        StringBuilder decoded = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            int entry = entryAt(text, i);
            if (entry < 0) {
                decoded.append(text.charAt(i));
            } else {
                decoded.append(TABLE, entry + 3, TABLE.indexOf(' ', entry + 3));
                i += 2;
            }
        }
        return decoded.toString();
    }

    /** A backslash that would begin a trigraph is written as the trigraph for a backslash. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            escaped.append(text.charAt(i)).append(entryAt(text, i) < 0 ? "" : "bs");
        }
        return escaped.toString();
    }

    private static int entryAt(String text, int index) {
        return text.charAt(index) == '\\' && index + 2 < text.length()
                ? TABLE.indexOf(" " + text.substring(index + 1, index + 3))
                : -1;
    }
}
