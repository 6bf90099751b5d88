package org.isolab.ui.isosurfaces;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** Moves one slider to and fro between its ends, as a hand would, until it is stopped or the text is edited. */
final class Sweep {
    private static final double PERIOD_SECONDS = 8;

    private final SlidersModel sliders;
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final ReadOnlyIntegerWrapper chosen = new ReadOnlyIntegerWrapper();
    private double phase;
    private boolean moving;

    Sweep(SlidersModel sliders, ObservableValue<String> text) {
        this.sliders = sliders;
        playing.subscribe((old, now) -> {
            if (now) {
                begin();
            } else {
                sliders.release();
            }
        });
        text.addListener((property, old, now) -> {
            if (!moving) {
                playing.set(false);
            }
        });
    }

    /** Setting it plays the slider that was played last, or else the first. */
    BooleanProperty playing() {
        return playing;
    }

    ReadOnlyIntegerProperty chosen() {
        return chosen.getReadOnlyProperty();
    }

    void toggle(int index) {
        boolean wasPlaying = playing.get() && chosen.get() == index;
        playing.set(false);
        chosen.set(index);
        playing.set(!wasPlaying);
    }

    private void begin() {
        List<SlidersModel.Knob> knobs = sliders.knobs().get();
        if (chosen.get() >= knobs.size()) {
            chosen.set(0);
        }
        if (!knobs.isEmpty()) {
            SlidersModel.Knob knob = knobs.get(chosen.get());
            double range = knob.high() - knob.low();
            phase = range > 0 ? Math.acos(1 - 2 * (knob.value() - knob.low()) / range) : 0;
            sliders.grab(chosen.get());
        }
    }

    /** The slider slows down at its ends, where there is most to see. */
    void advance(double seconds) {
        List<SlidersModel.Knob> knobs = sliders.knobs().get();
        if (!playing.get() || chosen.get() >= knobs.size()) {
            playing.set(false);
            return;
        }
        SlidersModel.Knob knob = knobs.get(chosen.get());
        phase += 2 * Math.PI * seconds / PERIOD_SECONDS;
        moving = true;
        sliders.move(chosen.get(), knob.low() + (knob.high() - knob.low()) * (1 - Math.cos(phase)) / 2);
        moving = false;
    }
}
