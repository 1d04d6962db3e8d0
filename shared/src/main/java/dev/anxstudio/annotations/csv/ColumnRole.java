package dev.anxstudio.annotations.csv;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** What a column holds, with the headings that say so, the surest first. */
enum ColumnRole {
    ID("id", "identifier clipid"),
    TRACK("track", "tier layer tiername trackname spur piste pista"),
    START(
            "start",
            "recordin begin from in onset time timestamp timecode xmin tmin beginning beginn anfang von début debut"
                    + " inicio início inizio entrada alku początek začátek начало 開始 开始 시작 zeit temps tiempo tempo"
                    + " tijd czas время 時間 时间 시간 tc frame sample seconds"),
    END(
            "end",
            "recordout stop to out offset finish xmax tmax ende bis fin fim fine final sortie salida einde eind slut"
                    + " loppu koniec konec конец окончание 終了 结束 結束 종료 끝"),
    DURATION("duration", "length dur dauer länge durée duree duración duracion duração durata duur длительность 時長 时长"),
    TITLE(
            "title",
            "name chapter heading markername chaptertitle titel kapitel markenname titre nom nomdumarqueur título"
                    + " nombre titolo nome naam название"),
    TEXT(
            "text",
            "description desc label annotation transcript transcription caption subtitle content utterance speech"
                    + " sentence dialogue texte texto testo tekst teksti текст テキスト 文本 内容 內容 텍스트 내용"
                    + " beschreibung descripción descrição descrizione beschrijving описание transkript äußerung"
                    + " comment note notes value comments kommentar commentaire comentario word"),
    LINK("link", "href url"),
    LINK_TEXT("link text", ""),
    IMAGE("image", "img src"),
    REGION("region", "xywh"),
    PARTICIPANT(
            "participant",
            "speaker speakername speakerlabel speakerid sprecher sprecherin locuteur intervenant hablante orador"
                    + " falante parlante spreker talare puhuja mówca mluvčí говорящий спикер 話者 说话人 說話者 화자"),

    /** The texts of a track that is named by the heading. Like the next two, any number of columns can have it. */
    OWN_TRACK("own-track", ""),
    META("meta", ""),
    IGNORE("ignore", "");

    /** Begins the heading of a column of metadata whose name could be mistaken for another column's. */
    static final String META_PREFIX = "meta:";

    private final String heading;
    private final String names;

    ColumnRole(String heading, String synonyms) {
        this.heading = heading;
        this.names = " " + Heading.of(heading).joined() + " " + synonyms + " ";
    }

    /** The role that {@code --column} names. */
    static ColumnRole named(String name) {
        List<String> all = new ArrayList<>();
        for (ColumnRole role : values()) {
            if (role.indexOf(Heading.of(name).joined()) >= 0) {
                return role;
            }
            all.add(role.heading);
        }
        throw InputException.unsupported(
                Location.NONE, Strings.quote(name) + " is not a role of a column; there are " + String.join(", ", all));
    }

    String heading() {
        return heading;
    }

    /** How well a heading names this role: lower is better, and -1 is not at all. */
    int rank(Heading cell) {
        int exact = isSingle() ? indexOf(cell.joined()) : -1;
        return exact >= 0 || !isTime() ? exact : indexOf(cell.stem());
    }

    boolean isSingle() {
        return this != OWN_TRACK && this != META && this != IGNORE;
    }

    private int indexOf(String name) {
        return name.isEmpty() ? -1 : names.indexOf(" " + name + " ");
    }

    boolean isTime() {
        return this == START || this == END || this == DURATION;
    }
}
