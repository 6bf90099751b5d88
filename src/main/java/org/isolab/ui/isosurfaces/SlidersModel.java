package org.isolab.ui.isosurfaces;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.isolab.language.Slider;
import org.isolab.ui.editor.TextSurface;

/** The scene's sliders. Moving one edits its number in the text, as one undo step for a whole drag. */
final class SlidersModel {
    /** A slider, with the place and the text of its number. */
    record Knob(String name, double low, double high, double value, int start, String written) {
        /** Decimals enough for 50 to 500 steps from end to end. */
        int decimals() {
            return (int) -Math.floor(Math.log10((high - low) / 50) + 1e-9);
        }

        double step() {
            return Math.pow(10, -decimals());
        }
    }

    private final TextSurface editor;
    private final ReadOnlyObjectWrapper<List<Knob>> knobs = new ReadOnlyObjectWrapper<>(List.of());
    private String knownText = "";
    private String ownText = "";
    private int held = -1;
    private boolean movedWhileHeld;

    SlidersModel(TextSurface editor) {
        this.editor = editor;
    }

    ReadOnlyObjectProperty<List<Knob>> knobs() {
        return knobs.getReadOnlyProperty();
    }

    /** Takes the sliders of a version of the text, unless a drag has already gone past that version. */
    void show(String text, List<Slider> sliders) {
        String now = editor.text().getValue();
        if (!text.equals(now) && wrote(now) && !sliders.isEmpty()) {
            return;
        }
        knownText = text;
        List<Knob> read = new ArrayList<>();
        for (Slider slider : sliders) {
            // A range that is widened to hold the value would shrink under the user's hand.
            Knob range = read.size() == held && held < knobs.get().size()
                    ? knobs.get().get(held)
                    : null;
            read.add(new Knob(
                    slider.name(),
                    range == null ? slider.low() : range.low(),
                    range == null ? slider.high() : range.high(),
                    slider.value(),
                    slider.span().start(),
                    slider.span().in(text)));
        }
        knobs.set(List.copyOf(read));
    }

    /** Whether this version of the text came from a slider. */
    boolean wrote(String text) {
        return !text.isEmpty() && text.equals(ownText);
    }

    void grab(int index) {
        held = index;
        movedWhileHeld = false;
    }

    void release() {
        held = -1;
    }

    /** Does nothing while the text is ahead of its last reading, as the number's place is then unknown. */
    void move(int index, double wanted) {
        String text = editor.text().getValue();
        Knob knob = knobs.get().get(index);
        String written = written(knob, wanted);
        if (!text.equals(knownText) || written.equals(knob.written())) {
            return;
        }
        int end = knob.start() + knob.written().length();
        ownText = text.substring(0, knob.start()) + written + text.substring(end);
        knownText = ownText;
        if (held == index && movedWhileHeld) {
            editor.amend(knob.start(), end, written);
        } else {
            editor.replace(knob.start(), end, written);
        }
        movedWhileHeld = true;
        List<Knob> moved = new ArrayList<>();
        for (Knob other : knobs.get()) {
            boolean isMoved = other.equals(knob);
            int shift = other.start() > knob.start()
                    ? written.length() - knob.written().length()
                    : 0;
            moved.add(new Knob(
                    other.name(),
                    other.low(),
                    other.high(),
                    isMoved ? Double.parseDouble(written) : other.value(),
                    other.start() + shift,
                    isMoved ? written : other.written()));
        }
        knobs.set(List.copyOf(moved));
    }

    /** Rounded to the slider's step, but never past an end, which would widen the range. */
    private static String written(Knob knob, double wanted) {
        String rounded = CameraText.number(wanted, knob.decimals());
        double value = Double.parseDouble(rounded);
        if (wanted > knob.low() && wanted < knob.high() && value >= knob.low() && value <= knob.high()) {
            return rounded;
        }
        double end = wanted - knob.low() < knob.high() - wanted ? knob.low() : knob.high();
        return CameraText.number(end, knob.decimals() + 4);
    }
}
