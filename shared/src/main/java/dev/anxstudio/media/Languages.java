package dev.anxstudio.media;

/** Converts between the BCP 47 tags of tracks and the three-letter ISO 639-2 codes of containers. */
public final class Languages {
    private static final String UNDETERMINED = "und";
    private static final int ENTRY_SIZE = 7;

    /** Where a language has two codes, the terminological one comes first. */
    private static final String CODES = "af=afr am=amh ar=ara az=aze be=bel bg=bul bn=ben bo=bod bo=tib br=bre bs=bos "
            + "ca=cat cs=ces cs=cze cy=cym cy=wel da=dan de=deu de=ger el=ell el=gre en=eng eo=epo es=spa et=est "
            + "eu=eus eu=baq fa=fas fa=per fi=fin fo=fao fr=fra fr=fre fy=fry ga=gle gd=gla gl=glg gn=grn gu=guj "
            + "ha=hau he=heb hi=hin hr=hrv ht=hat hu=hun hy=hye hy=arm id=ind ig=ibo is=isl is=ice it=ita iu=iku "
            + "ja=jpn jv=jav ka=kat ka=geo kk=kaz km=khm kn=kan ko=kor ku=kur ky=kir la=lat lb=ltz lo=lao lt=lit "
            + "lv=lav mg=mlg mi=mri mi=mao mk=mkd mk=mac ml=mal mn=mon mr=mar ms=msa ms=may mt=mlt my=mya my=bur "
            + "nb=nob ne=nep nl=nld nl=dut nn=nno no=nor nv=nav pa=pan pl=pol ps=pus pt=por qu=que ro=ron ro=rum "
            + "ru=rus rw=kin sa=san se=sme si=sin sk=slk sk=slo sl=slv sm=smo so=som sq=sqi sq=alb sr=srp sv=swe "
            + "sw=swa ta=tam te=tel tg=tgk th=tha ti=tir tl=tgl tr=tur uk=ukr ur=urd uz=uzb vi=vie wo=wol xh=xho "
            + "yi=yid yo=yor zh=zho zh=chi zu=zul ";

    private Languages() {}

    /** The tag for a container's code or tag; empty if that is undetermined or malformed. */
    public static String toTag(String code) {
        if (code.equals(UNDETERMINED) || !isWellFormed(code)) {
            return "";
        }
        int at = CODES.indexOf("=" + code + " ");
        return at < 0 ? code : CODES.substring(at - 2, at);
    }

    /** Three lower-case letters for the tag's language, without its region or script. */
    public static String toCode(String tag) {
        int hyphen = tag.indexOf('-');
        String language = hyphen < 0 ? tag : tag.substring(0, hyphen);
        for (int at = 0; at < CODES.length(); at += ENTRY_SIZE) {
            if (CODES.startsWith(language + "=", at)) {
                return CODES.substring(at + 3, at + 6);
            }
        }
        return language.length() == 3 && isWellFormed(language) ? language : UNDETERMINED;
    }

    private static boolean isWellFormed(String tag) {
        boolean inSubtag = false;
        for (int i = 0; i < tag.length(); i++) {
            char c = tag.charAt(i);
            inSubtag |= c == '-' && i >= 2;
            boolean fitsSubtag = c == '-' || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
            if ((c < 'a' || c > 'z') && !(inSubtag && fitsSubtag)) {
                return false;
            }
        }
        return tag.length() >= 2 && tag.length() <= 35;
    }
}
