package org.isolab.ui.conics;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Runs an action at once, then at most ten times a second, so that laying out figures does not slow a drag. */
final class Throttle {
    private final PauseTransition rest = new PauseTransition(Duration.millis(100));
    private final Runnable action;
    private boolean wanted;

    Throttle(Runnable action) {
        this.action = action;
        rest.setOnFinished(event -> {
            if (wanted) {
                run();
            }
        });
    }

    void ask() {
        if (rest.getStatus() == Animation.Status.RUNNING) {
            wanted = true;
        } else {
            run();
        }
    }

    private void run() {
        wanted = false;
        action.run();
        rest.playFromStart();
    }
}
