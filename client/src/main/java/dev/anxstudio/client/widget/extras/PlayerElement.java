package dev.anxstudio.client.widget.extras;

import dev.anxstudio.client.browser.PlainObject;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;

/** The members of {@code <anx-player>} that the extras use, as a page's script would. */
interface PlayerElement extends JSObject {

    @JSProperty
    String getCurrentSrc();

    @JSProperty
    String getPoster();

    @JSProperty
    boolean isPaused();

    @JSProperty
    boolean isMuted();

    @JSProperty
    double getCurrentTime();

    @JSProperty
    void setCurrentTime(double seconds);

    @JSProperty
    double getStartTime();

    @JSProperty
    double getDuration();

    @JSProperty
    double getPlaybackRate();

    @JSProperty
    void setPlaybackRate(double rate);

    @JSProperty
    JSArray<PlainObject> getActiveClips();

    @JSProperty
    void setTrack(String name);

    @JSProperty
    String[] getPictures();

    @JSProperty
    int getPicture();

    @JSProperty
    void setPicture(int index);

    @JSProperty
    String[] getSounds();

    @JSProperty
    int getSound();

    @JSProperty
    void setSound(int index);
}
