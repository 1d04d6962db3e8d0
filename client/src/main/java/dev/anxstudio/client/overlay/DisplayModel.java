package dev.anxstudio.client.overlay;

import dev.anxstudio.client.browser.PlainObject;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;

/** What {@link DisplayModelWriter} writes, as the page reads it. */
public interface DisplayModel extends JSObject {

    @JSProperty
    String getTitle();

    @JSProperty
    String getLang();

    /** The {@code href} of the {@code base} element, or empty. */
    @JSProperty
    String getBase();

    /** The {@code src} of the first import, or empty. */
    @JSProperty
    String getMedia();

    /** An exact fraction. */
    @JSProperty
    String getBasetime();

    /** An exact fraction, or empty. */
    @JSProperty
    String getUtc();

    /** The default track first. */
    @JSProperty
    String[] getTracks();

    @JSProperty
    JSArray<Choice> getChoices();

    /** The name that chooses what is shown at first. */
    @JSProperty
    String getInitial();

    /** Whether the page asks for that, so that its language and the browser's do not count. */
    @JSProperty
    boolean isInitialAsked();

    /** What is missing from it, fit to show; or empty. */
    @JSProperty
    String getWarning();

    /** Each has its {@code css} and its {@code media} query. */
    @JSProperty
    JSArray<PlainObject> getStyles();

    /** The clips, in order of start. */
    @JSProperty
    JSArray<Item> getClips();

    /** The other elements that a fragment can name. Each has its id and its times, and no text. */
    @JSProperty
    JSArray<Item> getElements();

    /** The paragraphs of all captions, and the utterances and their translations, in order of start. */
    @JSProperty
    JSArray<Item> getLines();

    /** The clips that mark a region and are not on a hidden track, in order of start. The content is the outline. */
    @JSProperty
    JSArray<Item> getRegions();

    /** A {@link dev.anxstudio.document.outline.ViewChoice}. Its label follows the name of its language. */
    interface Choice extends JSObject {
        @JSProperty
        String[] getNames();

        @JSProperty
        String getLang();

        @JSProperty
        String getLabel();

        @JSProperty
        boolean isOffered();

        @JSProperty
        String[] getContents();

        @JSProperty
        String[] getTranscript();

        @JSProperty
        String[] getCaptions();

        /** Whether a menu of captions lists it. Each set of captions has one such choice. */
        @JSProperty
        boolean isCaptionOption();

        @JSProperty
        String getCaptionLang();

        /** Whether its label was written for viewers, rather than being a track's name. */
        @JSProperty
        boolean isLabelled();
    }

    /** A clip, or a paragraph of a caption. */
    interface Item extends JSObject {
        @JSProperty
        String getId();

        @JSProperty
        String getTrack();

        @JSProperty
        double getStart();

        /** Its own end or the one that it takes from others; {@link DisplayModelWriter#OPEN_END} if there is neither. */
        @JSProperty
        double getUntil();

        /** What a list calls it. Empty for a clip that is nothing but captions. */
        @JSProperty
        String getLabel();

        /** A clip's description under its title, or the text of all of a line's translations. */
        @JSProperty
        String getDetail();

        /** Of a line; empty if it is not known. */
        @JSProperty
        String getSpeaker();

        /** Of a line. Each has its {@code text} and {@code lang}. */
        @JSProperty
        JSArray<PlainObject> getTranslations();

        /** Of a line. Each is a word, with its glosses on the lines below it. */
        @JSProperty
        JSArray<JSString> getWords();

        /** Of a line. Each has its {@code start} and {@code end}, and lies {@code from} and {@code to} in the label. */
        @JSProperty
        @Nullable
        JSArray<PlainObject> getTimedWords();

        @JSProperty
        String getLang();

        @JSProperty
        String getDir();

        @JSProperty
        boolean isIllustrated();

        @JSProperty
        JSArray<PlainObject> getStyles();

        @JSProperty
        @Nullable
        Node getContent();

        /** A clip as scripts see it. */
        @JSProperty
        PlainObject getInfo();
    }

    /** An element, or if it has no tag, just its text. */
    interface Node extends JSObject {
        @JSProperty
        String getTag();

        @JSProperty
        String getText();

        @JSProperty
        PlainObject getAttributes();

        @JSProperty
        JSArray<Node> getChildren();
    }
}
