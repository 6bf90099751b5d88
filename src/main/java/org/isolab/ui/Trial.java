package org.isolab.ui;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.stage.Stage;

/** A start that ends by itself, for timing it, for recording its classes, and for trying an installed copy. */
final class Trial extends AnimationTimer {
    private final Stage stage;
    private int frames;

    private Trial(Stage stage) {
        this.stage = stage;
    }

    /** Prints "shown" once the first frame is on the screen, and "ready" once the scene's picture is, then quits. */
    static void watch(Stage stage) {
        new Trial(stage).start();
    }

    @Override
    public void handle(long now) {
        // A pulse waits for the drawing of the one before, so the third is the first to know of a whole frame.
        if (++frames == 3) {
            System.out.println("shown");
        }
        boolean waiting =
                stage.getScene().lookup("#picture") instanceof ImageView picture && picture.getImage() == null;
        if (frames >= 3 && !waiting) {
            System.out.println("ready");
            stop();
            Platform.runLater(stage::close);
        }
    }
}
