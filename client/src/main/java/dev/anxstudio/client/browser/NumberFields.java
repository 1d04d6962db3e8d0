package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;

/** Numbers in form controls. The browser converts them, which spares a script Java's own parsing and printing. */
public final class NumberFields {

    private NumberFields() {}

    @JSBody(params = "field", script = "return Number(field.value);")
    public static native double numberIn(Html field);

    @JSBody(
            params = {"slider", "min", "max", "value"},
            script = "if (slider.min != min) slider.min = min;"
                    + "if (slider.max != max) slider.max = max;"
                    + "slider.value = value;")
    public static native void setRange(Html slider, double min, double max, double value);
}
